package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.scheme.Reconstruction;
import jdk.incubator.vector.DoubleVector;

/** One-sided differences. */
final class VectorFirstOrder extends VectorReconstruction {
    VectorFirstOrder(Reconstruction scalar) {
        super(scalar);
    }

    @Override
    void kernel(double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        DoubleVector scale = broadcast(SPECIES, 1 / h);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            DoubleVector centre = fromArray(SPECIES, u, first + i);
            centre.sub(fromArray(SPECIES, u, first + i - stride)).mul(scale).intoArray(minus, i);
            fromArray(SPECIES, u, first + i + stride).sub(centre).mul(scale).intoArray(plus, i);
        }
    }
}
