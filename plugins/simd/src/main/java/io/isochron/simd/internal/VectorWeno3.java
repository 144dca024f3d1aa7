package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.scheme.Reconstruction;
import jdk.incubator.vector.DoubleVector;

/** WENO3: the central difference, less a weighted third difference. */
final class VectorWeno3 extends VectorReconstruction {
    VectorWeno3(Reconstruction scalar) {
        super(scalar);
    }

    @Override
    void kernel(double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        biased(u, first, count, stride, 0.5 / h, epsilon * h * h, minus);
        biased(u, first, count, -stride, -0.5 / h, epsilon * h * h, plus);
    }

    private static void biased(double[] u, int first, int count, int stride, double half, double eps, double[] out) {
        DoubleVector floor = broadcast(SPECIES, eps);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            DoubleVector before = fromArray(SPECIES, u, first + i - stride);
            DoubleVector centre = fromArray(SPECIES, u, first + i);
            DoubleVector left = centre.sub(before);
            DoubleVector right = fromArray(SPECIES, u, first + i + stride).sub(centre);
            DoubleVector s0 = left.sub(before.sub(fromArray(SPECIES, u, first + i - 2 * stride)));
            DoubleVector s1 = right.sub(left);
            DoubleVector ratio = s0.fma(s0, floor).div(s1.fma(s1, floor));
            DoubleVector third = s1.sub(s0).div(ratio.mul(ratio).mul(2).add(1));
            left.add(right).sub(third).mul(half).intoArray(out, i);
        }
    }
}
