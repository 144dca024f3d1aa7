package io.isochron.engine.internal.uniform;

import io.isochron.api.scheme.Ellipsoidal;
import io.isochron.api.scheme.Hamiltonian;
import io.isochron.api.scheme.Nodes;
import io.isochron.api.scheme.SourceFactor;
import java.util.Arrays;

/** The time to travel by an offset in a frozen medium: the maximum of p.offset over H(p) = f. For one thread. */
public final class UniformTime {
    private final SourceFactor form;
    private final Nodes point;

    /** Takes the medium as a run of one point, which may be refilled between calls. */
    public UniformTime(Hamiltonian hamiltonian, Nodes point) {
        this.point = point;
        if (hamiltonian instanceof SourceFactor own) {
            form = own;
        } else if (hamiltonian instanceof Ellipsoidal shape) {
            form = new Zermelo(shape, point.dimension());
        } else {
            form = new GaugeSearch(hamiltonian, point.dimension());
        }
    }

    /** The time, infinite if a flow forbids that direction, and its gradient, which is zero for no offset. */
    public double time(double[] offset, double[] gradient) {
        for (double component : offset) {
            if (component != 0) {
                return form.uniformTime(point, 0, offset, gradient);
            }
        }
        Arrays.fill(gradient, 0);
        return 0;
    }
}
