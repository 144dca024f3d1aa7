package io.isochron.formats.internal.read.text;

import io.isochron.api.InputException;
import java.util.regex.Pattern;

/** Finds the decimal mark of a file from all of its numbers, since 1,500 alone could be 1.5 or 1500. */
final class DecimalMark {
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,]\\d{3})+");

    private final Evidence points = new Evidence('.');
    private final Evidence commas = new Evidence(',');

    void see(String cell, long line) {
        points.see(cell, line);
        commas.see(cell, line);
        int point = cell.indexOf('.');
        int comma = cell.indexOf(',');
        if (point >= 0 && comma >= 0 && Numbers.isNumber(cell)) {
            (point > comma ? points : commas).followsOther = true;
        }
    }

    Numbers decide(Separator separator) {
        if (points.seen() && commas.seen()) {
            // A number with both marks, such as 1,500.25, shows which is which.
            if (points.followsOther != commas.followsOther) {
                return points.followsOther ? Numbers.POINT : Numbers.COMMA;
            }
            throw ambiguous("it has both " + points.example + " and " + commas.example);
        }
        // Where semicolons part the cells, the comma is the usual mark; elsewhere, the point.
        Evidence unusual = separator == Separator.SEMICOLON ? points : commas;
        if (unusual.seen() && !unusual.certain) {
            throw ambiguous(unusual.example + " may have a decimal mark or a thousands separator");
        }
        return commas.seen() ? Numbers.COMMA : Numbers.POINT;
    }

    private static InputException ambiguous(String why) {
        return new InputException(why + ". Say which is the decimal mark, with decimal: \".\" or decimal: \",\"");
    }

    private static final class Evidence {
        private final char mark;
        private String example = "";
        private boolean certain;
        private boolean followsOther;

        Evidence(char mark) {
            this.mark = mark;
        }

        boolean seen() {
            return !example.isEmpty();
        }

        void see(String cell, long line) {
            if (!certain && cell.indexOf(mark) >= 0 && Numbers.isNumber(cell)) {
                example = seen() ? example : "\"" + cell + "\" on line " + line;
                certain = !COULD_BE_THOUSANDS.matcher(cell).matches();
            }
        }
    }
}
