package io.isochron.formats.internal.read.text;

import io.isochron.api.InputException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them, with one decimal mark. */
final class Numbers {
    private static final int LONGEST = 400;
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "+nan", "na", "n/a", "#n/a", "null");
    private static final Pattern INFINITE = Pattern.compile("[+-]?(inf|infinity|\u221e)");
    /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
    private static final String EXPONENT = "(?:[eEdD]([+-]?\\d+)|(?<=[.,]\\d{1,40})([+-][1-3]\\d\\d))?";

    static final Numbers POINT = new Numbers('.', ',');
    static final Numbers COMMA = new Numbers(',', '.');

    private final char mark;
    private final Pattern pattern;

    private Numbers(char mark, char group) {
        this.mark = mark;
        pattern = Pattern.compile("([+-]?)(?=[" + mark + "]?\\d)([1-9]\\d{0,2}(?:[" + group
                + " '\u2019]\\d{3})+|\\d*)(?:[" + mark + "](\\d*))?" + EXPONENT);
    }

    /** Whether a cell is a number with either decimal mark. Infinity and NaN count; an empty cell does not. */
    static boolean isNumber(String cell) {
        return !cell.isEmpty()
                && (POINT.find(cell).isPresent() || COMMA.find(cell).isPresent());
    }

    /** The value of a cell, NaN if it is missing, or nothing if it is not a number. */
    Optional<Double> find(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        if (isPlain(cell)) {
            return finite(mark == '.' ? cell : cell.replace(mark, '.'));
        }
        Matcher parts = pattern.matcher(cell);
        if (parts.matches()) {
            String exponent = parts.group(4) != null ? parts.group(4) : parts.group(5);
            return finite(parts.group(1) + "0" + parts.group(2).replaceAll("\\D", "") + "."
                    + (parts.group(3) == null ? "" : parts.group(3)) + (exponent == null ? "" : "e" + exponent));
        }
        String word = cell.toLowerCase(Locale.ROOT);
        if (INFINITE.matcher(word).matches()) {
            return Optional.of(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return MISSING.contains(word) ? Optional.of(Double.NaN) : Optional.empty();
    }

    double parse(String cell, long line) {
        return find(cell)
                .orElseThrow(() -> new InputException("line " + line + ": " + shown(cell) + " is not a number"));
    }

    /** A cell in quotes, fit for a message. */
    static String shown(String cell) {
        return '"' + (cell.length() > 40 ? cell.substring(0, 40) + "..." : cell).replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** The usual case, which needs no regular expression. */
    private boolean isPlain(String cell) {
        boolean digit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean sign = (c == '-' || c == '+') && (i == 0 || (cell.charAt(i - 1) | ' ') == 'e');
            digit |= c >= '0' && c <= '9';
            if ((c < '0' || c > '9') && c != mark && !sign && c != 'e' && c != 'E') {
                return false;
            }
        }
        return digit;
    }

    private static Optional<Double> finite(String plain) {
        try {
            return Optional.of(Double.parseDouble(plain)).filter(Double::isFinite);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
