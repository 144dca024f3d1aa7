package io.isochron.api.scheme;

/**
 * An optional ability of a {@link Hamiltonian} whose equation H = f can be written
 * {@code sqrt(p.Mp) + w.p = s}, so that the front from a point in a uniform medium is an ellipsoid.
 *
 * <p>The source factor and the upwind update then have closed forms. Without it they are found by iteration.
 */
public interface Ellipsoidal {
    /** Whether M is always the identity. */
    boolean isIsotropic();

    /** Whether w is always zero. */
    boolean isStill();

    /**
     * Writes the ellipsoid at each point.
     *
     * @param s the right side, which is the slowness for the eikonal equation
     * @param w {@code w[axis][point]}; need not be written if {@link #isStill()}
     * @param m {@code m[a][b][point]}, both triangles; need not be written if {@link #isIsotropic()}
     */
    void ellipsoid(Nodes nodes, double[] s, double[][] w, double[][][] m);
}
