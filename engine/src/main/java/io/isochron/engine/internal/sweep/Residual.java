package io.isochron.engine.internal.sweep;

import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import io.isochron.api.scheme.Nodes;
import io.isochron.engine.internal.model.Medium;
import java.util.Arrays;

/**
 * The Lax-Friedrichs residual H(p) - sum of alpha (p+ - p-) / 2 - f on a run of nodes, with p the mean of the
 * one-sided derivatives, and the diagonal of its first-order Jacobian. One thread's scratch.
 *
 * <p>With a factor, p = T0 grad tau + tau grad T0, and the dissipation acts on tau, weighted by T0. Each loop indexes
 * all its arrays alike, which is what lets the compiler vectorise it.
 */
final class Residual {
    final Nodes nodes;
    final double[][] minus;
    final double[][] plus;
    final double[][] hp;
    final double[] tau;
    final double[] t0;
    final double[][] gradT0;
    final double[] share;
    final double[] weight;
    final double[] value;
    final double[] diagonal;
    final double[] alpha;
    final double[] h;

    private final Scheme scheme;
    private final boolean factored;
    private final boolean local;
    private final double[][] p;
    private final double[] dissipation;
    private final StateConstraint constraint;
    private final int[] edgePoints;
    private final int[] edgeSides;
    private int edges;

    Residual(Level level, Scheme scheme, Tuning tuning, int capacity) {
        Medium medium = level.medium();
        int dimension = medium.grid().dimension();
        this.scheme = scheme;
        factored = level.factor() != null;
        local = level.viscosity().share() != null;
        nodes = medium.newNodes(capacity);
        for (int k = 0; k < medium.fieldCount(); k++) {
            Arrays.fill(Medium.slot(nodes, k), medium.field(k)[0]);
        }
        minus = new double[dimension][capacity];
        plus = new double[dimension][capacity];
        p = new double[dimension][capacity];
        hp = new double[dimension][capacity];
        gradT0 = new double[dimension][capacity];
        tau = new double[capacity];
        t0 = new double[capacity];
        Arrays.fill(t0, 1);
        share = new double[capacity];
        weight = local ? new double[capacity] : t0;
        value = new double[capacity];
        diagonal = new double[capacity];
        dissipation = new double[capacity];
        alpha = new double[dimension];
        h = new double[dimension];
        Arrays.setAll(alpha, a -> tuning.alpha() * level.viscosity().bound(a));
        Arrays.setAll(h, medium.grid()::spacing);
        constraint = new StateConstraint(medium);
        edgePoints = new int[capacity];
        edgeSides = new int[capacity];
    }

    /** Says that point i of the next run lies on edges, coded by {@link StateConstraint#side}. */
    void onEdge(int i, int sides) {
        edgePoints[edges] = i;
        edgeSides[edges++] = sides;
    }

    /** From the medium, the derivatives and the factor, fills {@link #value}, {@link #hp} and {@link #diagonal}. */
    void evaluate(int n) {
        nodes.setCount(n);
        if (local) {
            multiply(n, t0, share, weight);
        }
        double stiffness = 0;
        for (int a = 0; a < p.length; a++) {
            if (factored) {
                factoredMean(n, minus[a], plus[a], t0, tau, gradT0[a], p[a]);
            } else {
                mean(n, minus[a], plus[a], p[a]);
            }
            stiffness += alpha[a] / h[a];
        }
        dissipate(n);
        scheme.hamiltonian().evaluate(nodes, p, value, hp);
        for (int e = 0; e < edges; e++) {
            constraint.apply(nodes, edgePoints[e], edgeSides[e], p, value, hp);
        }
        subtract(n, nodes.rightHandSide(), dissipation, value);
        diagonal(n, stiffness);
        for (int e = 0; e < edges; e++) {
            stiffenEdge(edgePoints[e], edgeSides[e]);
        }
        edges = 0;
    }

    private static void multiply(int n, double[] a, double[] b, double[] product) {
        for (int i = 0; i < n; i++) {
            product[i] = a[i] * b[i];
        }
    }

    private static void mean(int n, double[] minus, double[] plus, double[] p) {
        for (int i = 0; i < n; i++) {
            p[i] = 0.5 * (minus[i] + plus[i]);
        }
    }

    private static void factoredMean(
            int n, double[] minus, double[] plus, double[] t0, double[] tau, double[] gradT0, double[] p) {
        for (int i = 0; i < n; i++) {
            p[i] = 0.5 * (minus[i] + plus[i]) * t0[i] + tau[i] * gradT0[i];
        }
    }

    private void dissipate(int n) {
        double[] sum = dissipation;
        double[] minusX = minus[0];
        double[] plusX = plus[0];
        double[] minusY = minus[1];
        double[] plusY = plus[1];
        double halfX = 0.5 * alpha[0];
        double halfY = 0.5 * alpha[1];
        for (int i = 0; i < n; i++) {
            sum[i] = halfX * (plusX[i] - minusX[i]) + halfY * (plusY[i] - minusY[i]);
        }
        if (p.length == 3) {
            double[] minusZ = minus[2];
            double[] plusZ = plus[2];
            double halfZ = 0.5 * alpha[2];
            for (int i = 0; i < n; i++) {
                sum[i] += halfZ * (plusZ[i] - minusZ[i]);
            }
        }
    }

    private void subtract(int n, double[] f, double[] viscous, double[] out) {
        double[] w = weight;
        for (int i = 0; i < n; i++) {
            out[i] -= f[i] + w[i] * viscous[i];
        }
    }

    private void diagonal(int n, double stiffness) {
        double[] out = diagonal;
        double[] w = weight;
        Arrays.fill(out, 0, n, 0);
        for (int a = 0; factored && a < p.length; a++) {
            double[] velocity = hp[a];
            double[] slope = gradT0[a];
            for (int i = 0; i < n; i++) {
                out[i] += velocity[i] * slope[i];
            }
        }
        for (int i = 0; i < n; i++) {
            out[i] = 0.5 * (out[i] + Math.abs(out[i])) + stiffness * w[i];
        }
    }

    /** With extrapolated ghosts the derivative at an edge is one-sided, and leans on the edge node the harder. */
    private void stiffenEdge(int i, int sides) {
        for (int a = 0; a < p.length; a++) {
            if (StateConstraint.normal(sides, a) != 0) {
                diagonal[i] += t0[i] * Math.abs(hp[a][i]) / h[a];
            }
        }
    }

    /** After a step that was not finite: throws if a plug-in made NaN of sound input. */
    void blame(int n) {
        for (int i = 0; i < n; i++) {
            boolean finite = Double.isFinite(value[i]);
            for (int a = 0; a < p.length; a++) {
                if (!Double.isFinite(minus[a][i] + plus[a][i])) {
                    throw new InputException(
                            "reconstruction \"" + scheme.reconstruction().name() + "\" returned NaN or infinity");
                }
                finite &= Double.isFinite(hp[a][i]);
            }
            if (!finite) {
                int point = i;
                double[] x = new double[p.length];
                Arrays.setAll(x, a -> nodes.coordinate(a)[point]);
                throw new InputException("hamiltonian \"" + scheme.hamiltonian().name()
                        + "\" returned NaN or infinity at " + Text.point(x));
            }
        }
    }
}
