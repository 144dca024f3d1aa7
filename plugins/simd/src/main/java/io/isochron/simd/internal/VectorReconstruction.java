package io.isochron.simd.internal;

import io.isochron.api.scheme.Reconstruction;

/** Runs a kernel on whole vectors, or the scalar original if the arrays have no room for them. */
abstract class VectorReconstruction implements Reconstruction {
    private final Reconstruction scalar;
    private final int reach;

    VectorReconstruction(Reconstruction scalar) {
        this.scalar = scalar;
        reach = scalar.reach();
    }

    /** As {@link #differentiate}, for a count that is a multiple of the lanes. */
    abstract void kernel(
            double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus);

    @Override
    public final void differentiate(
            double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
        int whole = Lanes.roundUp(count);
        if (whole <= minus.length && whole <= plus.length && first + whole + reach * Math.abs(stride) <= u.length) {
            kernel(u, first, whole, stride, h, epsilon, minus, plus);
        } else {
            scalar.differentiate(u, first, count, stride, h, epsilon, minus, plus);
        }
    }

    @Override
    public final String name() {
        return scalar.name();
    }

    @Override
    public final String description() {
        return scalar.description();
    }

    @Override
    public final int order() {
        return scalar.order();
    }

    @Override
    public final int reach() {
        return reach;
    }
}
