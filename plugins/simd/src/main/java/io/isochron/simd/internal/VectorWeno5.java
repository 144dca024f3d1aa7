package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.scheme.Reconstruction;
import jdk.incubator.vector.DoubleVector;

/**
 * WENO5 in Jiang and Peng's form: a central difference that both sides share, and a correction by weighted fourth
 * differences. The weights stand over one denominator, so a side costs one division.
 */
final class VectorWeno5 extends VectorReconstruction {
    VectorWeno5(Reconstruction scalar) {
        super(scalar);
    }

    @Override
    void kernel(double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        // In this unit, and with indicators 4 times Jiang and Shu's, epsilon is 1: products cannot underflow.
        double unit = 2 * h * Math.sqrt(epsilon);
        DoubleVector scale = broadcast(SPECIES, 1 / unit);
        DoubleVector back = broadcast(SPECIES, unit / (12 * h));
        DoubleVector one = broadcast(SPECIES, 1.0);
        DoubleVector three = broadcast(SPECIES, 3.0);
        DoubleVector lessThree = broadcast(SPECIES, -3.0);
        DoubleVector bend = broadcast(SPECIES, 13 / 3.0);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int n = first + i;
            DoubleVector u1 = fromArray(SPECIES, u, n - 2 * stride);
            DoubleVector u2 = fromArray(SPECIES, u, n - stride);
            DoubleVector u3 = fromArray(SPECIES, u, n);
            DoubleVector u4 = fromArray(SPECIES, u, n + stride);
            DoubleVector u5 = fromArray(SPECIES, u, n + 2 * stride);
            DoubleVector d0 = u1.sub(fromArray(SPECIES, u, n - 3 * stride)).mul(scale);
            DoubleVector d1 = u2.sub(u1).mul(scale);
            DoubleVector d2 = u3.sub(u2).mul(scale);
            DoubleVector d3 = u4.sub(u3).mul(scale);
            DoubleVector d4 = u5.sub(u4).mul(scale);
            DoubleVector d5 = fromArray(SPECIES, u, n + 3 * stride).sub(u5).mul(scale);
            DoubleVector central = d2.add(d3).mul(7).sub(d1.add(d4));

            DoubleVector s0 = d1.sub(d0);
            DoubleVector s1 = d2.sub(d1);
            DoubleVector s2 = d3.sub(d2);
            DoubleVector s3 = d4.sub(d3);
            DoubleVector s4 = d5.sub(d4);
            DoubleVector t0 = s1.sub(s0);
            DoubleVector t1 = s2.sub(s1);
            DoubleVector t2 = s3.sub(s2);
            DoubleVector t3 = s4.sub(s3);
            DoubleVector curve1 = t1.mul(t1).fma(bend, one);
            DoubleVector curve2 = t2.mul(t2).fma(bend, one);
            DoubleVector fourth = t2.sub(t1);

            DoubleVector q0 = s1.fma(lessThree, s0);
            DoubleVector q1 = s1.add(s2);
            DoubleVector q2 = s2.fma(lessThree, s3);
            q0 = q0.fma(q0, t0.mul(t0).fma(bend, one));
            q1 = q1.fma(q1, curve1);
            q2 = q2.fma(q2, curve2);
            DoubleVector w0 = q1.mul(q2);
            DoubleVector w1 = q0.mul(q2);
            DoubleVector w2 = q0.mul(q1);
            w0 = w0.mul(w0);
            w2 = w2.mul(w2).mul(three);
            DoubleVector sum = w1.mul(w1).fma(three.add(three), w0.add(w2));
            DoubleVector shift = w0.add(w0).fma(t1.sub(t0), w2.mul(fourth)).div(sum);
            central.add(fourth).sub(shift.add(shift)).mul(back).intoArray(minus, i);

            q0 = s3.fma(lessThree, s4);
            q1 = s3.add(s2);
            q2 = s2.fma(lessThree, s1);
            q0 = q0.fma(q0, t3.mul(t3).fma(bend, one));
            q1 = q1.fma(q1, curve2);
            q2 = q2.fma(q2, curve1);
            w0 = q1.mul(q2);
            w1 = q0.mul(q2);
            w2 = q0.mul(q1);
            w0 = w0.mul(w0);
            w2 = w2.mul(w2).mul(three);
            sum = w1.mul(w1).fma(three.add(three), w0.add(w2));
            shift = w0.add(w0).fma(t3.sub(t2), w2.mul(fourth)).div(sum);
            central.sub(fourth).add(shift.add(shift)).mul(back).intoArray(plus, i);
        }
    }
}
