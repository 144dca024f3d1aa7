package io.isochron.api.scheme;

import io.isochron.api.Plugin;

/** The values on the edges of the grid, and on the ghost nodes that stencils read beyond them. */
public interface BoundaryTreatment extends Plugin {
    /**
     * True if edge nodes are unknowns of the equation, under the constraint that nothing flows in. False if
     * {@link #setEdge} gives them their values.
     */
    default boolean solvesEdges() {
        return true;
    }

    /** Writes layers -1 to {@code -edge.reach()}, and nothing else. Called before a stencil reads them. */
    void setGhosts(Edge edge);

    /**
     * Writes layer 0 where it is not fixed, and nothing else. Unless {@link #solvesEdges()}, it is called for the two
     * ends of each line just relaxed, and for the outer lines after each pass.
     */
    default void setEdge(Edge edge) {}
}
