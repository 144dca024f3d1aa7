package io.isochron.engine.internal.uniform;

import java.util.function.DoubleUnaryOperator;

/** The minimum of a convex function from its values alone, so that flats and corners do no harm. */
final class GoldenSection {
    private static final double SHORT = (3 - Math.sqrt(5)) / 2;

    /** At a corner the value is off in proportion to this. */
    private static final double WIDTH = 1e-11;

    private GoldenSection() {}

    /** Where it is least. The function must grow without bound on both sides. */
    static double minimum(DoubleUnaryOperator function, double start) {
        double best = start;
        double least = function.applyAsDouble(best);
        double[] ends = {start, start};
        for (int side = 0; side < 2; side++) {
            for (double step = side == 0 ? -0.01 : 0.01; Math.abs(step) < 1e9; step *= 2) {
                ends[side] = best + step;
                double value = function.applyAsDouble(ends[side]);
                if (!(value < least)) {
                    break;
                }
                best = ends[side];
                least = value;
            }
        }
        while (ends[1] - ends[0] > WIDTH * (1 + Math.abs(best))) {
            int wide = best - ends[0] > ends[1] - best ? 0 : 1;
            double trial = best + SHORT * (ends[wide] - best);
            double value = function.applyAsDouble(trial);
            if (value < least) {
                ends[1 - wide] = best;
                best = trial;
                least = value;
            } else {
                ends[wide] = trial;
            }
        }
        return best;
    }
}
