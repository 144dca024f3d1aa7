package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.internal.service.LineAlgebra;
import jdk.incubator.vector.DoubleVector;

/** The compiler's own vector loops start and end node by node, which on a grid line is much of their time. */
final class VectorAlgebra implements LineAlgebra {
    @Override
    public void centre(Run run, int n, double[] alpha) {
        for (int a = 0; a < alpha.length; a++) {
            centre(run, n, a, 0.5 * alpha[a]);
        }
    }

    private static void centre(Run run, int n, int a, double half) {
        double[] below = run.minus[a];
        double[] above = run.plus[a];
        double[] gradT0 = run.gradT0[a];
        double[] p = run.p[a];
        for (int i = 0; i < n; i += Lanes.COUNT) {
            DoubleVector minus = fromArray(SPECIES, below, i);
            DoubleVector plus = fromArray(SPECIES, above, i);
            DoubleVector mean = minus.add(plus).mul(0.5);
            if (run.factored) {
                DoubleVector lean = fromArray(SPECIES, run.tau, i).mul(fromArray(SPECIES, gradT0, i));
                mean.fma(fromArray(SPECIES, run.t0, i), lean).intoArray(p, i);
            } else {
                mean.intoArray(p, i);
            }
            DoubleVector jump = plus.sub(minus).mul(half);
            if (a == 0) {
                jump.intoArray(run.dissipation, i);
            } else {
                jump.add(fromArray(SPECIES, run.dissipation, i)).intoArray(run.dissipation, i);
            }
        }
    }

    @Override
    public void balance(Run run, int n, double[] f, double stiffness) {
        for (int i = 0; i < n; i += Lanes.COUNT) {
            DoubleVector weight = fromArray(SPECIES, run.weight, i);
            DoubleVector sink = weight.fma(fromArray(SPECIES, run.dissipation, i), fromArray(SPECIES, f, i));
            fromArray(SPECIES, run.value, i).sub(sink).intoArray(run.value, i);
            weight.mul(stiffness).intoArray(run.diagonal, i);
        }
        if (run.factored) {
            addGrowth(run, n, run.hp.length - 1);
        }
    }

    /** In 2D the last axis is read twice, with the weight 0 the second time. */
    private static void addGrowth(Run run, int n, int z) {
        for (int i = 0; i < n; i += Lanes.COUNT) {
            DoubleVector sum = fromArray(SPECIES, run.hp[z], i)
                    .mul(fromArray(SPECIES, run.gradT0[z], i))
                    .mul(z - 1.0);
            sum = fromArray(SPECIES, run.hp[0], i).fma(fromArray(SPECIES, run.gradT0[0], i), sum);
            sum = fromArray(SPECIES, run.hp[1], i).fma(fromArray(SPECIES, run.gradT0[1], i), sum);
            sum.add(sum.abs()).mul(0.5).add(fromArray(SPECIES, run.diagonal, i)).intoArray(run.diagonal, i);
        }
    }

    @Override
    public void rows(
            Run run, int n, int axis, double alpha, double h, double relaxation, double[] lower, double[] upper) {
        double[] hp = run.hp[axis];
        DoubleVector lessOne = broadcast(SPECIES, -1.0);
        double half = 0.5 / h;
        for (int i = 0; i < n; i += Lanes.COUNT) {
            DoubleVector scale = lessOne.div(fromArray(SPECIES, run.diagonal, i));
            fromArray(SPECIES, run.value, i).mul(scale.mul(relaxation)).intoArray(run.value, i);
            DoubleVector viscous = fromArray(SPECIES, run.weight, i).mul(alpha);
            DoubleVector advective = fromArray(SPECIES, run.t0, i).mul(fromArray(SPECIES, hp, i));
            DoubleVector band = scale.mul(half);
            viscous.add(advective).mul(band).intoArray(lower, i);
            viscous.sub(advective).mul(band).intoArray(upper, i);
        }
    }

    @Override
    public void advance(Run run, int n, boolean monotone) {
        double clip = monotone ? 0.5 : 0;
        for (int i = 0; i < n; i += Lanes.COUNT) {
            DoubleVector step = fromArray(SPECIES, run.value, i);
            DoubleVector taken = step.sub(step.add(step.abs()).mul(clip));
            fromArray(SPECIES, run.tau, i).add(taken).intoArray(run.tau, i);
        }
    }
}
