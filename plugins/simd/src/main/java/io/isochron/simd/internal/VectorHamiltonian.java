package io.isochron.simd.internal;

import static io.isochron.simd.internal.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.isochron.api.Parameter;
import io.isochron.api.scheme.Hamiltonian;
import io.isochron.api.scheme.Nodes;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** H = |p| - s, or H = |p| - s |1 - v.p| in a flow. */
final class VectorHamiltonian implements Hamiltonian {
    private final Hamiltonian scalar;
    private final boolean moving;

    VectorHamiltonian(Hamiltonian scalar, boolean moving) {
        this.scalar = scalar;
        this.moving = moving;
    }

    @Override
    public String name() {
        return scalar.name();
    }

    @Override
    public String description() {
        return scalar.description();
    }

    @Override
    public List<Parameter> coefficients(int dimension) {
        return scalar.coefficients(dimension);
    }

    @Override
    public void bound(Nodes nodes, double[][] bound) {
        scalar.bound(nodes, bound);
    }

    @Override
    public void evaluate(Nodes nodes, double[][] p, double[] value, double[][] gradient) {
        int count = Lanes.roundUp(nodes.count());
        double[] slowness = nodes.coefficient(0);
        if (count > Math.min(Math.min(slowness.length, value.length), Math.min(p[0].length, gradient[0].length))) {
            scalar.evaluate(nodes, p, value, gradient);
            return;
        }
        // In 2D the last axis is read twice, with the weight 0 the second time: one loop without branches serves both.
        int z = nodes.dimension() - 1;
        if (moving) {
            moving(count, nodes, p, z, value, gradient);
        } else {
            still(count, slowness, p, z, value, gradient);
        }
    }

    private static void still(int count, double[] slowness, double[][] p, int z, double[] value, double[][] gradient) {
        DoubleVector one = broadcast(SPECIES, 1.0);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            DoubleVector px = fromArray(SPECIES, p[0], i);
            DoubleVector py = fromArray(SPECIES, p[1], i);
            DoubleVector pz = fromArray(SPECIES, p[z], i).mul(z - 1.0);
            DoubleVector norm = px.fma(px, py.fma(py, pz.mul(pz))).sqrt();
            DoubleVector inverse = one.div(norm.add(Double.MIN_NORMAL));
            norm.sub(fromArray(SPECIES, slowness, i)).intoArray(value, i);
            pz.mul(inverse).intoArray(gradient[z], i);
            py.mul(inverse).intoArray(gradient[1], i);
            px.mul(inverse).intoArray(gradient[0], i);
        }
    }

    private static void moving(int count, Nodes nodes, double[][] p, int z, double[] value, double[][] gradient) {
        DoubleVector one = broadcast(SPECIES, 1.0);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            DoubleVector vx = fromArray(SPECIES, nodes.coefficient(1), i);
            DoubleVector vy = fromArray(SPECIES, nodes.coefficient(2), i);
            DoubleVector vz = fromArray(SPECIES, nodes.coefficient(1 + z), i);
            DoubleVector px = fromArray(SPECIES, p[0], i);
            DoubleVector py = fromArray(SPECIES, p[1], i);
            DoubleVector pz = fromArray(SPECIES, p[z], i).mul(z - 1.0);
            DoubleVector doppler = one.sub(vx.fma(px, vy.fma(py, vz.mul(pz))));
            DoubleVector s = fromArray(SPECIES, nodes.coefficient(0), i);
            DoubleVector signed = s.blend(s.neg(), doppler.compare(VectorOperators.LT, 0.0));
            DoubleVector norm = px.fma(px, py.fma(py, pz.mul(pz))).sqrt();
            DoubleVector inverse = one.div(norm.add(Double.MIN_NORMAL));
            norm.sub(signed.mul(doppler)).intoArray(value, i);
            pz.fma(inverse, signed.mul(vz)).intoArray(gradient[z], i);
            py.fma(inverse, signed.mul(vy)).intoArray(gradient[1], i);
            px.fma(inverse, signed.mul(vx)).intoArray(gradient[0], i);
        }
    }
}
