package io.isochron.api.scheme;

/**
 * A Hamiltonian written for one point. Only {@link #value} is required: the gradient is then taken by differences, and
 * the bound by probing the surface H = f. Overriding {@link #gradient} makes a solve faster.
 *
 * <p>In each method p is the gradient of T, x the position, and c the coefficients in their declared order. The arrays
 * are reused: do not keep them.
 */
public abstract class PointHamiltonian implements Hamiltonian {
    /** Near the cube root of the rounding unit, which is best for a central difference. */
    private static final double STEP = 6e-6;

    @SuppressWarnings("ThreadLocalUsage") // The sizes of the arrays belong to the instance.
    private final ThreadLocal<Point> scratch = new ThreadLocal<>();

    /** For subclasses. */
    protected PointHamiltonian() {}

    /** H at one point, without f. */
    public abstract double value(double[] p, double[] x, double[] c);

    /** Writes dH/dp at one point. At p = 0, where a norm has no gradient, a NaN counts as zero. */
    public void gradient(double[] p, double[] x, double[] c, double[] gradient) {
        double size = 0;
        for (double component : p) {
            size += Math.abs(component);
        }
        double step = STEP * (size > 0 ? size : 1);
        double scale = 0.5 / step;
        for (int a = 0; a < p.length; a++) {
            double centre = p[a];
            p[a] = centre + step;
            double above = value(p, x, c);
            p[a] = centre - step;
            gradient[a] = (above - value(p, x, c)) * scale;
            p[a] = centre;
        }
    }

    @Override
    public final void evaluate(Nodes nodes, double[][] p, double[] value, double[][] gradient) {
        Point point = point(nodes);
        double[] q = point.p;
        for (int i = 0; i < nodes.count(); i++) {
            point.load(nodes, i);
            boolean zero = true;
            for (int a = 0; a < q.length; a++) {
                q[a] = p[a][i];
                zero &= q[a] == 0;
            }
            value[i] = value(q, point.x, point.c);
            gradient(q, point.x, point.c, point.gradient);
            for (int a = 0; a < q.length; a++) {
                gradient[a][i] = zero && Double.isNaN(point.gradient[a]) ? 0 : point.gradient[a];
            }
        }
    }

    @Override
    public void bound(Nodes nodes, double[][] bound) {
        Point point = point(nodes);
        LevelSet surface = new LevelSet(this, nodes.dimension());
        for (int i = 0; i < nodes.count(); i++) {
            point.load(nodes, i);
            surface.bound(point.x, point.c, nodes.rightHandSide()[i], point.gradient);
            for (int a = 0; a < nodes.dimension(); a++) {
                bound[a][i] = point.gradient[a];
            }
        }
    }

    private Point point(Nodes nodes) {
        Point point = scratch.get();
        if (point == null || point.x.length != nodes.dimension() || point.c.length != nodes.coefficientCount()) {
            point = new Point(nodes.dimension(), nodes.coefficientCount());
            scratch.set(point);
        }
        return point;
    }

    private static final class Point {
        final double[] p;
        final double[] x;
        final double[] c;
        final double[] gradient;

        Point(int dimension, int coefficients) {
            p = new double[dimension];
            x = new double[dimension];
            c = new double[coefficients];
            gradient = new double[dimension];
        }

        void load(Nodes nodes, int i) {
            for (int a = 0; a < x.length; a++) {
                x[a] = nodes.coordinate(a)[i];
            }
            for (int k = 0; k < c.length; k++) {
                c[k] = nodes.coefficient(k)[i];
            }
        }
    }
}
