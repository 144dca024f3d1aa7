package io.isochron.schemes.internal;

/**
 * Sines and cosines to round-off at a fraction of the cost of {@link Math}'s: the nearest angle of a table, turned
 * through the small remainder by a short series.
 */
final class Angles {
    /** The table covers a full turn either way. */
    private static final double LIMIT = 6.3;

    private static final int PER_RADIAN = 128;
    private static final int MIDDLE = (int) (LIMIT * PER_RADIAN) + 1;
    private static final double[] SINES = new double[2 * MIDDLE + 1];
    private static final double[] COSINES = new double[2 * MIDDLE + 1];

    /** Adding this rounds to a whole number, which is then the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    static {
        for (int k = 0; k < SINES.length; k++) {
            SINES[k] = StrictMath.sin((k - MIDDLE) / (double) PER_RADIAN);
            COSINES[k] = StrictMath.cos((k - MIDDLE) / (double) PER_RADIAN);
        }
    }

    private Angles() {}

    static double sin(double angle) {
        return Math.abs(angle) < LIMIT ? turned(angle, SINES, COSINES, 1) : StrictMath.sin(angle);
    }

    static double cos(double angle) {
        return Math.abs(angle) < LIMIT ? turned(angle, COSINES, SINES, -1) : StrictMath.cos(angle);
    }

    private static double turned(double angle, double[] values, double[] slopes, double sign) {
        double rounded = angle * PER_RADIAN + ROUNDER;
        int k = (int) Double.doubleToRawLongBits(rounded) + MIDDLE;
        double r = angle - (rounded - ROUNDER) * (1.0 / PER_RADIAN);
        double r2 = r * r;
        double sine = r + r * r2 * (r2 * (1.0 / 120) - 1.0 / 6);
        double cosineLessOne = r2 * (r2 * (1.0 / 24) - 0.5);
        return values[k] + (values[k] * cosineLessOne + sign * slopes[k] * sine);
    }
}
