package io.isochron.api.internal;

/**
 * The coefficients of WENO of order 2r - 1, derived from their definitions.
 *
 * <p>The left-biased derivative at node r of the nodes 0 to 2r - 1 is the slope of the cell before that node plus a
 * correction. Stencil k spans nodes k to k + r; its correction and its indicator are forms in its r - 1 second
 * differences, so both vanish for a constant slope whatever the rounding.
 */
public final class WenoStencils {
    private final int r;
    private final double[] ideal;
    private final double[][] correction;
    private final double[][][] indicator;

    public WenoStencils(int order) {
        if (order < 3 || order > 13 || order % 2 == 0) {
            throw new IllegalArgumentException("the order of WENO must be odd and from 3 to 13, not " + order);
        }
        r = (order + 1) / 2;
        ideal = new double[r];
        correction = new double[r][r - 1];
        indicator = new double[r][][];
        for (int k = 0; k < r; k++) {
            ideal[k] = binomial(r, k) * binomial(r - 1, k) / binomial(2 * r - 1, r);
            double[][] basis = new double[r - 1][];
            for (int m = 0; m < r - 1; m++) {
                basis[m] = ramp(k, k + m + 1);
                correction[k][m] = basis[m][1] - (k + m + 1 < r ? 1 : 0);
            }
            indicator[k] = cholesky(jiangShu(basis, indicatorScale(order)));
        }
    }

    /** Liu and Qian print the indicators of WENO7 and WENO9 with whole coefficients, and their epsilons match. */
    public static double indicatorScale(int order) {
        return order == 7 ? 240 : order == 9 ? 5040 : 1;
    }

    /** The combination of indicators that WENO-Z uses as its global one (Castro, Costa and Don). */
    public static double[] globalIndicator(int order) {
        return switch (order) {
            case 5 -> new double[] {1, 0, -1};
            case 7 -> new double[] {1, 3, -3, -1};
            case 9 -> new double[] {1, 2, -6, 2, 1};
            default -> throw new IllegalArgumentException("no WENO-Z of order " + order);
        };
    }

    /** The number of stencils. */
    public int count() {
        return r;
    }

    /** The weight of stencil k on smooth data. */
    public double ideal(int k) {
        return ideal[k];
    }

    /** The share of second difference m in the correction of stencil k. */
    public double[] correction(int k) {
        return correction[k].clone();
    }

    /** Row j of an upper triangle U, where the indicator of stencil k is |U s|^2. */
    public double[] indicator(int k, int j) {
        return indicator[k][j].clone();
    }

    /** Through stencil k, the polynomial in x - r of data whose only second difference is 1, at node {@code bend}. */
    private double[] ramp(int k, int bend) {
        double[] sum = new double[r + 1];
        for (int node = bend + 1; node <= k + r; node++) {
            double[] lagrange = new double[r + 1];
            lagrange[0] = node - bend;
            double denominator = 1;
            for (int other = k; other <= k + r; other++) {
                if (other != node) {
                    for (int e = r; e >= 0; e--) {
                        lagrange[e] = lagrange[e] * (r - other) + (e > 0 ? lagrange[e - 1] : 0);
                    }
                    denominator *= node - other;
                }
            }
            for (int e = 0; e <= r; e++) {
                sum[e] += lagrange[e] / denominator;
            }
        }
        return sum;
    }

    /** The sum over derivatives 2 to r of the integrals of their products on [-1, 0]. */
    private double[][] jiangShu(double[][] basis, double scale) {
        double[][] form = new double[r - 1][r - 1];
        for (int m = 0; m < r - 1; m++) {
            for (int n = 0; n < r - 1; n++) {
                for (int l = 2; l <= r; l++) {
                    for (int e = l; e <= r; e++) {
                        for (int g = l; g <= r; g++) {
                            int power = e + g - 2 * l;
                            double integral = (power % 2 == 0 ? 1.0 : -1.0) / (power + 1);
                            form[m][n] += scale * basis[m][e] * falling(e, l) * basis[n][g] * falling(g, l) * integral;
                        }
                    }
                }
            }
        }
        return form;
    }

    private static double[][] cholesky(double[][] form) {
        int n = form.length;
        double[][] upper = new double[n][n];
        for (int j = 0; j < n; j++) {
            for (int m = j; m < n; m++) {
                double rest = form[j][m];
                for (int i = 0; i < j; i++) {
                    rest -= upper[i][j] * upper[i][m];
                }
                upper[j][m] = m == j ? Math.sqrt(rest) : rest / upper[j][j];
            }
        }
        return upper;
    }

    private static double falling(int n, int k) {
        return k == 0 ? 1 : n * falling(n - 1, k - 1);
    }

    private static double binomial(int n, int k) {
        return falling(n, k) / falling(k, k);
    }
}
