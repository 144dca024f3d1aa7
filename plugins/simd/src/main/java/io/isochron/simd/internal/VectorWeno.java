package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.internal.WenoStencils;
import io.isochron.api.scheme.Reconstruction;
import jdk.incubator.vector.DoubleVector;

/**
 * WENO of order 5 to 9 from a table, with classical or Z weights. A window of second differences slides over the
 * stencils, and the sums of weights are kept over one denominator, so a side costs one division.
 */
final class VectorWeno extends VectorReconstruction {
    // One row of the table for each stencil: its ideal weight, its share of tau, its correction times that weight,
    // and the triangle of its indicator. A lower order leaves the entries of the oldest differences zero.
    private static final int IDEAL = 0;
    private static final int TAU = 1;
    private static final int CORRECTION = 2;
    private static final int TRIANGLE = 6;
    private static final int ROW = 16;
    private static final int WINDOW = 4;

    private final double[] table;
    private final boolean z;

    VectorWeno(Reconstruction scalar, boolean z) {
        super(scalar);
        this.z = z;
        WenoStencils stencils = new WenoStencils(scalar.order());
        int r = stencils.count();
        int unused = WINDOW - (r - 1);
        table = new double[r * ROW];
        for (int k = 0; k < r; k++) {
            table[k * ROW + IDEAL] = stencils.ideal(k);
            table[k * ROW + TAU] = WenoStencils.globalIndicator(scalar.order())[k];
            int entry = k * ROW + TRIANGLE;
            for (int j = 0; j < WINDOW; j++) {
                if (j >= unused) {
                    table[k * ROW + CORRECTION + j] = stencils.ideal(k) * stencils.correction(k)[j - unused];
                    System.arraycopy(stencils.indicator(k, j - unused), j - unused, table, entry, WINDOW - j);
                }
                entry += WINDOW - j;
            }
        }
    }

    @Override
    void kernel(double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        // In this unit epsilon is 1, so products of weights cannot underflow.
        double unit = h * Math.sqrt(epsilon);
        biased(u, first, count, stride, unit, unit / h, minus);
        biased(u, first, count, -stride, unit, -unit / h, plus);
    }

    private void biased(double[] u, int first, int count, int stride, double unit, double back, double[] out) {
        double[] t = table;
        int r = reach();
        DoubleVector scale = broadcast(SPECIES, 1 / unit);
        DoubleVector zero = broadcast(SPECIES, 0.0);
        DoubleVector one = broadcast(SPECIES, 1.0);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int n = first + i;
            DoubleVector u2 = fromArray(SPECIES, u, n - 2 * stride);
            DoubleVector u3 = fromArray(SPECIES, u, n - 3 * stride);
            DoubleVector u4 = fromArray(SPECIES, u, n - Math.min(4, r) * stride);
            DoubleVector last = fromArray(SPECIES, u, n - stride);
            DoubleVector slope = last.sub(u2).mul(scale);
            DoubleVector d3 = u2.sub(u3).mul(scale);
            DoubleVector d4 = u3.sub(u4).mul(scale);
            DoubleVector s0 =
                    d4.sub(u4.sub(fromArray(SPECIES, u, n - r * stride)).mul(scale));
            DoubleVector s1 = d3.sub(d4);
            DoubleVector s2 = slope.sub(d3);
            DoubleVector base = fromArray(SPECIES, u, n).sub(last).mul(scale);

            DoubleVector numerator = zero;
            DoubleVector denominator = zero;
            DoubleVector product = one;
            DoubleVector linear = zero;
            DoubleVector tau = zero;
            for (int k = 0; k < t.length; k += ROW, n += stride) {
                DoubleVector next = fromArray(SPECIES, u, n);
                DoubleVector d = next.sub(last).mul(scale);
                DoubleVector s3 = d.sub(slope);

                DoubleVector f3 = s3.mul(t[k + TRIANGLE + 9]);
                DoubleVector f2 = s2.fma(broadcast(SPECIES, t[k + TRIANGLE + 7]), s3.mul(t[k + TRIANGLE + 8]));
                DoubleVector f1 = s2.fma(broadcast(SPECIES, t[k + TRIANGLE + 5]), s3.mul(t[k + TRIANGLE + 6]));
                DoubleVector f0 = s2.fma(broadcast(SPECIES, t[k + TRIANGLE + 2]), s3.mul(t[k + TRIANGLE + 3]));
                DoubleVector c = s2.fma(broadcast(SPECIES, t[k + CORRECTION + 2]), s3.mul(t[k + CORRECTION + 3]));
                f1 = s1.fma(broadcast(SPECIES, t[k + TRIANGLE + 4]), f1);
                f0 = s1.fma(broadcast(SPECIES, t[k + TRIANGLE + 1]), f0);
                c = s1.fma(broadcast(SPECIES, t[k + CORRECTION + 1]), c);
                f0 = s0.fma(broadcast(SPECIES, t[k + TRIANGLE]), f0);
                c = s0.fma(broadcast(SPECIES, t[k + CORRECTION]), c);
                DoubleVector q = f0.fma(f0, f1.fma(f1, f2.fma(f2, f3.fma(f3, one))));

                // The shares of tau add up to zero, so the 1 in q drops out.
                tau = q.fma(broadcast(SPECIES, t[k + TAU]), tau);
                linear = linear.add(c);
                q = q.mul(q);
                numerator = numerator.fma(q, c.mul(product));
                denominator = denominator.fma(q, product.mul(t[k + IDEAL]));
                product = product.mul(q);

                s0 = s1;
                s1 = s2;
                s2 = s3;
                slope = d;
                last = next;
            }
            if (z) {
                tau = tau.mul(tau);
                numerator = numerator.fma(tau, linear.mul(product));
                denominator = denominator.fma(tau, product);
            }
            base.add(numerator.div(denominator)).mul(back).intoArray(out, i);
        }
    }
}
