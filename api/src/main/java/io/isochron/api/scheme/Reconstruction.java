package io.isochron.api.scheme;

import io.isochron.api.Plugin;

/** Left and right derivatives on evenly spaced nodes. {@link Weno} is the short way to write a WENO variant. */
public interface Reconstruction extends Plugin {
    /** The order of accuracy on smooth data. */
    int order();

    /** How many neighbours it reads on each side of a node. */
    int reach();

    /**
     * Differentiates at the nodes {@code u[first]} to {@code u[first + count - 1]}. The k-th neighbour of
     * {@code u[n]} in the direction of the derivative is {@code u[n + k * stride]}: the stride is 1 along the run,
     * and larger across it.
     *
     * @param h the distance between neighbours
     * @param epsilon what to add to smoothness indicators, if there are any
     * @param minus receives the left-biased derivatives from index 0; may be overwritten beyond {@code count}
     * @param plus receives the right-biased derivatives likewise
     */
    void differentiate(
            double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus);
}
