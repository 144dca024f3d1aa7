package io.isochron.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for messages. */
public final class Text {
    private Text() {}

    /** A number to ten digits, without trailing zeros. */
    public static String number(double value) {
        return number(value, 10);
    }

    /** A number to so many digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e12);
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Coordinates in brackets. */
    public static String point(double... x) {
        return Arrays.stream(x).mapToObj(Text::number).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Says that a name is unknown, suggests the nearest known one, and lists them all. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String nearest = known.stream()
                .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
                .filter(candidate -> distance(name, candidate) <= Math.max(2, name.length() / 2))
                .map(candidate -> " Did you mean \"" + candidate + "\"?")
                .orElse("");
        return "unknown " + kind + " \"" + name + "\"." + nearest + " Known: "
                + (known.isEmpty() ? "none" : String.join(", ", known));
    }

    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
