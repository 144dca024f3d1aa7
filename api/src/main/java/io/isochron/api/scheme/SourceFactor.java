package io.isochron.api.scheme;

/**
 * An optional ability of a {@link Hamiltonian} that knows its own travel time in a uniform medium. Without it the
 * engine maximises {@code p.offset} over H(p) = f numerically.
 */
public interface SourceFactor {
    /**
     * The time to travel by {@code offset}, which is not zero, with the medium frozen at point i.
     *
     * @param gradient receives the gradient of that time with respect to the offset
     */
    double uniformTime(Nodes nodes, int i, double[] offset, double[] gradient);
}
