package io.isochron.api;

import io.isochron.api.internal.Text;
import java.util.function.ToDoubleFunction;

/**
 * The norms of the difference between a field and an exact answer.
 *
 * @param l1 the mean absolute error
 * @param l2 the root of the mean squared error
 * @param linf the largest absolute error
 */
public record Errors(double l1, double l2, double linf) {
    /**
     * Compares on the nodes that are at least {@code margin} from every edge. Nodes where the exact answer is NaN,
     * or where both are infinite, do not count.
     *
     * @throws InputException if no node counts
     */
    public static Errors of(Field field, ToDoubleFunction<double[]> exact, double margin) {
        Grid grid = field.grid();
        double sum = 0;
        double squares = 0;
        double max = 0;
        int count = 0;
        for (int node = 0; node < grid.size(); node++) {
            double[] x = grid.point(node);
            double truth = isWithin(grid, x, margin) ? exact.applyAsDouble(x) : Double.NaN;
            double value = field.values()[node];
            if (!Double.isNaN(truth) && !(Double.isInfinite(truth) && truth == value)) {
                double error = Math.abs(value - truth);
                sum += error;
                squares += error * error;
                max = Math.max(max, error);
                count++;
            }
        }
        if (count == 0) {
            throw new InputException("no node at least " + Text.number(margin) + " from the edge has an exact value");
        }
        return new Errors(sum / count, Math.sqrt(squares / count), max);
    }

    private static boolean isWithin(Grid grid, double[] x, double margin) {
        for (int a = 0; a < x.length; a++) {
            Axis axis = grid.axis(a);
            if (Math.min(x[a] - axis.from(), axis.to() - x[a]) < margin - 1e-9 * axis.spacing()) {
                return false;
            }
        }
        return true;
    }
}
