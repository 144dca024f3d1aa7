package io.isochron.plots.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The values along one side of a plot, from its left or bottom to its right or top, and round ones to mark. */
record Ruler(String label, double from, double to, boolean logarithmic) {
    /** A mark, with an empty text if it is a minor one. */
    record Tick(double value, String text) {}

    /** Spans these values, with a margin as a share of their range. Equal values get a range of their own size. */
    static Ruler around(String label, double low, double high, boolean logarithmic, double margin) {
        double a = logarithmic ? Math.log10(low) : low;
        double b = logarithmic ? Math.log10(high) : high;
        boolean flat = b - a <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
        double pad = !flat ? margin * (b - a) : logarithmic || a == 0 ? 0.5 : 0.1 * Math.abs(a);
        return logarithmic
                ? new Ruler(
                        label,
                        Math.max(Double.MIN_VALUE, Math.pow(10, a - pad)),
                        Math.min(Double.MAX_VALUE, Math.pow(10, b + pad)),
                        true)
                : new Ruler(label, a - pad, b + pad, false);
    }

    /** 0 at one end and 1 at the other. */
    double share(double value) {
        return logarithmic
                ? (Math.log(value) - Math.log(from)) / (Math.log(to) - Math.log(from))
                : (value - from) / (to - from);
    }

    /** The value at a share of a linear ruler. */
    double at(double share) {
        return from + share * (to - from);
    }

    /** About so many labelled marks, or fewer. */
    List<Tick> ticks(double count) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        return logarithmic && high / low > 4 ? decades(low, high, count) : round(low, high, count);
    }

    /** The multiples of 1, 2 or 5 times a power of ten in a range: at most one more than the count. */
    static List<Tick> round(double low, double high, double count) {
        double least = (high - low) / Math.max(1, count);
        if (!(least >= Double.MIN_NORMAL && least <= Double.MAX_VALUE)) {
            return List.of();
        }
        int exponent = (int) Math.floor(Math.log10(least));
        double mantissa = least / Math.pow(10, exponent) - 1e-9;
        BigDecimal step = BigDecimal.valueOf(mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10)
                .scaleByPowerOfTen(exponent)
                .stripTrailingZeros();
        double slack = 1e-9 * (high - low);
        BigDecimal value = BigDecimal.valueOf(low - slack)
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        double largest = Math.max(Math.abs(low), Math.abs(high));
        List<Tick> ticks = new ArrayList<>();
        for (; value.doubleValue() <= high + slack && ticks.size() <= count + 1; value = value.add(step)) {
            boolean plain = largest >= 1e-3 && largest < 1e7;
            ticks.add(new Tick(value.doubleValue(), plain ? minus(value.toPlainString()) : scientific(value)));
        }
        return ticks;
    }

    private static List<Tick> decades(double low, double high, double count) {
        double span = Math.log10(high) - Math.log10(low);
        int every = (int) Math.ceil(span / Math.max(1, count));
        List<Tick> ticks = new ArrayList<>();
        for (int e = (int) Math.floor(Math.log10(low)); e <= Math.log10(high); e++) {
            for (int m = 1; m <= (span > 12 ? 1 : 9); m++) {
                BigDecimal value = BigDecimal.valueOf(m).scaleByPowerOfTen(e);
                boolean named = m == 1 ? e % every == 0 : span < 2 && (m == 2 || m == 5);
                if (value.doubleValue() >= low && value.doubleValue() <= high) {
                    String text = low >= 1e-3 && high < 1e5 ? value.toPlainString() : scientific(value);
                    ticks.add(new Tick(value.doubleValue(), named ? text : ""));
                }
            }
        }
        return ticks;
    }

    /** A number for a label. */
    static String format(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7 ? minus(rounded.toPlainString()) : scientific(rounded);
    }

    private static String scientific(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = value.precision() - value.scale() - 1;
        String mantissa =
                value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
        return (mantissa.equals("1") ? "" : minus(mantissa) + "×") + "10" + Typeface.raised(exponent);
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }
}
