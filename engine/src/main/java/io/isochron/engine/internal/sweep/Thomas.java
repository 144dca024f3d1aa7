package io.isochron.engine.internal.sweep;

/**
 * Solves lower[i] x[i-1] + x[i] + upper[i] x[i+1] = x[i] as given, for a diagonally dominant system.
 *
 * <p>The textbook recurrence waits for one division at each row. This one carries the leading minors instead, whose
 * ratios are the pivots, so the divisions leave the chain and overlap.
 */
final class Thomas {
    /** A minor changes by a small factor in each row, so it cannot leave the range of a double in this many. */
    private static final int BLOCK = 128;

    private Thomas() {}

    /** Solves rows {@code from} to {@code to - 1}, as if x were zero beyond them. Overwrites {@code upper}. */
    static void solve(double[] lower, double[] upper, double[] x, int from, int to) {
        for (int block = from; block < to; block += BLOCK) {
            double minor = 1;
            double above = block > from ? upper[block - 1] : 0;
            double y = block > from ? x[block - 1] : 0;
            for (int i = block, end = Math.min(to, block + BLOCK); i < end; i++) {
                double next = minor - lower[i] * above;
                y = x[i] * minor - lower[i] * y;
                above = upper[i] * minor;
                minor = next;
                double inverse = 1 / next;
                upper[i] = above * inverse;
                x[i] = y * inverse;
            }
        }
        double known = 0;
        int i = to - 1;
        // Two rows at a time halve the chain.
        for (; i > from; i -= 2) {
            double second = (x[i - 1] - upper[i - 1] * x[i]) + upper[i - 1] * upper[i] * known;
            x[i] -= upper[i] * known;
            x[i - 1] = second;
            known = second;
        }
        if (i == from) {
            x[i] -= upper[i] * known;
        }
    }
}
