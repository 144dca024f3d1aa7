package io.isochron.api.scheme;

import io.isochron.api.internal.WenoStencils;

/**
 * A WENO reconstruction that has its stencils and smoothness indicators, and lacks only its weights.
 *
 * <p>The indicators are Jiang and Shu's, on the divided differences of the data. As in Liu and Qian's paper, those of
 * order 7 are multiplied by 240, and those of order 9 by 5040.
 */
public abstract class Weno implements Reconstruction {
    private final int r;
    private final double[] ideal;
    private final double[][] correction;
    private final double[][][] indicator;

    @SuppressWarnings("ThreadLocalUsage") // The sizes of the arrays belong to the instance.
    private final ThreadLocal<double[][]> scratch;

    /** For an odd order from 3 to 13. */
    protected Weno(int order) {
        WenoStencils stencils = new WenoStencils(order);
        int count = stencils.count();
        r = count;
        ideal = new double[r];
        correction = new double[r][];
        indicator = new double[r][r - 1][];
        for (int k = 0; k < r; k++) {
            ideal[k] = stencils.ideal(k);
            correction[k] = stencils.correction(k);
            for (int j = 0; j < r - 1; j++) {
                indicator[k][j] = stencils.indicator(k, j);
            }
        }
        scratch = ThreadLocal.withInitial(
                () -> new double[][] {new double[2 * count - 2], new double[count], new double[count]});
    }

    /**
     * Writes a positive weight for each stencil; they need not add up to 1. Stencil 0 is the farthest upwind.
     *
     * @param beta the smoothness indicators
     * @param ideal the weights that give the full order; do not write to them
     */
    protected abstract void weights(double[] beta, double[] ideal, double epsilon, double[] weights);

    @Override
    public final int order() {
        return 2 * r - 1;
    }

    @Override
    public final int reach() {
        return r;
    }

    @Override
    public void differentiate(
            double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        double[][] work = scratch.get();
        for (int i = 0; i < count; i++) {
            minus[i] = biased(u, first + i, stride, 1 / h, epsilon, work);
            plus[i] = biased(u, first + i, -stride, -1 / h, epsilon, work);
        }
    }

    private double biased(double[] u, int node, int stride, double scale, double epsilon, double[][] work) {
        double[] second = work[0];
        double[] beta = work[1];
        double[] weights = work[2];
        for (int j = 0, n = node - (r - 1) * stride; j < second.length; j++, n += stride) {
            second[j] = ((u[n + stride] - u[n]) - (u[n] - u[n - stride])) * scale;
        }
        for (int k = 0; k < r; k++) {
            beta[k] = 0;
            for (int j = 0; j < r - 1; j++) {
                double form = dot(indicator[k][j], j, second, k);
                beta[k] += form * form;
            }
        }
        weights(beta, ideal, epsilon, weights);
        double sum = 0;
        double total = 0;
        for (int k = 0; k < r; k++) {
            sum += weights[k] * dot(correction[k], 0, second, k);
            total += weights[k];
        }
        return (u[node] - u[node - stride]) * scale + sum / total;
    }

    private static double dot(double[] row, int from, double[] second, int k) {
        double sum = 0;
        for (int m = from; m < row.length; m++) {
            sum += row[m] * second[k + m];
        }
        return sum;
    }
}
