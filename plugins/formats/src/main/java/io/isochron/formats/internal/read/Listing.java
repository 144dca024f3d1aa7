package io.isochron.formats.internal.read;

import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What {@code inspect} prints. Ranges are found as the values stream past, so a file may be larger than memory. */
public final class Listing {
    private Listing() {}

    static String of(Contents contents) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Variable variable : contents.variables()) {
            rows.add(List.of(
                    variable.name(),
                    variable.type().toString(),
                    variable.shapeText(),
                    (range(variable) + "  " + variable.text("units")).strip()));
        }
        contents.unreadable().forEach((name, reason) -> rows.add(List.of(name, "", "", reason)));
        return contents.format() + "\n" + aligned(rows);
    }

    /** Rows of equal length as an indented table. */
    public static String aligned(List<List<String>> rows) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], row.get(c).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                line.append("  ")
                        .append(row.get(c))
                        .append(" ".repeat(widths[c] - row.get(c).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String range(Variable variable) throws IOException {
        if (Shapes.size(variable.shape()) > Grid.MAX_NODES) {
            return "too large to scan";
        }
        Range range = new Range();
        long[] zeros = new long[variable.shape().length];
        try {
            variable.read(zeros, variable.shape(), zeros, 0, (run, count, first, step) -> {
                for (int i = 0; i < count; i++) {
                    range.add(run[i]);
                }
            });
        } catch (InputException e) {
            return "unreadable: " + e.getMessage();
        }
        return range.toString();
    }

    /** The least and greatest of some numbers, and how many are missing. */
    public static final class Range {
        private double least = Double.POSITIVE_INFINITY;
        private double greatest = Double.NEGATIVE_INFINITY;
        private long missing;

        public void add(double value) {
            if (Double.isNaN(value)) {
                missing++;
            } else {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }

        @Override
        public String toString() {
            if (least > greatest) {
                return missing == 0 ? "empty" : "all missing";
            }
            return Text.number(least, 7)
                    + (least == greatest ? "" : " to " + Text.number(greatest, 7))
                    + (missing == 0 ? "" : ", " + missing + " missing");
        }
    }
}
