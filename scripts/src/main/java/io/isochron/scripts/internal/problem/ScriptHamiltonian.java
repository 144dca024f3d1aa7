package io.isochron.scripts.internal.problem;

import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import io.isochron.api.scheme.PointHamiltonian;
import io.isochron.scripts.internal.host.Display;
import io.isochron.scripts.internal.host.Js;
import org.graalvm.polyglot.Value;

/** A script's function {@code (p, x) => H}. */
final class ScriptHamiltonian extends PointHamiltonian {
    private final Value function;

    ScriptHamiltonian(Js js, Value function, int dimension) {
        this.function = js.call("hamiltonian", function, dimension);
    }

    @Override
    public String name() {
        return "javascript";
    }

    @Override
    public double value(double[] p, double[] x, double[] c) {
        Value h = p.length == 2
                ? function.execute(p[0], p[1], x[0], x[1])
                : function.execute(p[0], p[1], p[2], x[0], x[1], x[2]);
        if (!h.fitsInDouble()) {
            throw new InputException("the hamiltonian must return a number, but for p = " + Text.point(p) + " at "
                    + Text.point(x) + " it returned " + Display.brief(h));
        }
        return h.asDouble();
    }

    @Override
    public boolean isThreadSafe() {
        return false;
    }
}
