package io.isochron.api.scheme;

import io.isochron.api.internal.WenoStencils;
import java.util.Arrays;

/**
 * A WENO reconstruction that has its stencils and smoothness indicators, and lacks only its weights.
 *
 * <p>The indicators are Jiang and Shu's, on the divided differences of the data. As in Liu and Qian's paper, those of
 * order 7 are multiplied by 240, and those of order 9 by 5040.
 */
public abstract class Weno implements Reconstruction {
    private static final int BLOCK = 256;

    private final int r;
    private final double[] ideal;
    private final double[][] correction;
    private final double[][][] indicator;

    @SuppressWarnings("ThreadLocalUsage") // The sizes of the arrays belong to the instance.
    private final ThreadLocal<Block> scratch;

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
        scratch = ThreadLocal.withInitial(() -> new Block(count));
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
        Block block = scratch.get();
        for (int from = 0; from < count; from += BLOCK) {
            int n = Math.min(BLOCK, count - from);
            biased(u, first + from, n, stride, 1 / h, epsilon, block, minus, from);
            biased(u, first + from, n, -stride, -1 / h, epsilon, block, plus, from);
        }
    }

    /** Only the weights are taken node by node. The rest runs over a block, in loops that the compiler vectorises. */
    private void biased(
            double[] u, int first, int n, int stride, double scale, double epsilon, Block block, double[] out, int at) {
        for (int j = 0; j < 2 * r; j++) {
            System.arraycopy(u, first + (j - r) * stride, block.rows[j], 0, n);
        }
        for (int j = 0; j < 2 * r - 1; j++) {
            difference(block.rows[j + 1], block.rows[j], scale, n);
        }
        System.arraycopy(block.rows[r - 1], 0, out, at, n);
        for (int j = 0; j < 2 * r - 2; j++) {
            difference(block.rows[j + 1], block.rows[j], 1, n);
        }
        for (int k = 0; k < r; k++) {
            combine(correction[k], 0, block.rows, k, block.corrections[k], n);
            double[] beta = block.indicators[k];
            double[] form = block.form;
            Arrays.fill(beta, 0, n, 0);
            for (int j = 0; j < r - 1; j++) {
                combine(indicator[k][j], j, block.rows, k, form, n);
                for (int i = 0; i < n; i++) {
                    beta[i] += form[i] * form[i];
                }
            }
        }
        for (int i = 0; i < n; i++) {
            out[at + i] += weighted(block, i, epsilon);
        }
    }

    private double weighted(Block block, int i, double epsilon) {
        for (int k = 0; k < r; k++) {
            block.beta[k] = block.indicators[k][i];
        }
        weights(block.beta, ideal, epsilon, block.weights);
        double sum = 0;
        double total = 0;
        for (int k = 0; k < r; k++) {
            sum += block.weights[k] * block.corrections[k][i];
            total += block.weights[k];
        }
        return sum / total;
    }

    private static void difference(double[] next, double[] row, double scale, int n) {
        for (int i = 0; i < n; i++) {
            row[i] = (next[i] - row[i]) * scale;
        }
    }

    private static void combine(double[] shares, int from, double[][] second, int k, double[] sum, int n) {
        Arrays.fill(sum, 0, n, 0);
        for (int m = from; m < shares.length; m++) {
            double share = shares[m];
            double[] row = second[k + m];
            for (int i = 0; i < n; i++) {
                sum[i] += share * row[i];
            }
        }
    }

    private static final class Block {
        final double[][] rows;
        final double[][] corrections;
        final double[][] indicators;
        final double[] form = new double[BLOCK];
        final double[] beta;
        final double[] weights;

        Block(int r) {
            rows = new double[2 * r][BLOCK];
            corrections = new double[r][BLOCK];
            indicators = new double[r][BLOCK];
            beta = new double[r];
            weights = new double[r];
        }
    }
}
