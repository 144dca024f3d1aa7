package io.isochron.api.internal.service;

import java.util.Arrays;

/**
 * The arithmetic of a Newton step on a run of nodes, between the reconstruction, the Hamiltonian and the tridiagonal
 * solve. It may write past the n nodes, up to a multiple of 16.
 */
public interface LineAlgebra {
    /** The arrays of one thread. Those with two indices have the axis first. */
    final class Run {
        public final double[][] minus;
        public final double[][] plus;
        public final double[][] p;
        public final double[][] hp;
        public final double[][] gradT0;
        public final double[] tau;
        public final double[] t0;

        /** Of the viscosity: T0 times the local share of the bound. */
        public final double[] weight;

        public final double[] dissipation;
        public final double[] value;
        public final double[] diagonal;

        /** If not, T0 is 1 and its gradient 0. */
        public final boolean factored;

        /** Without a local share, the weight is T0 itself. */
        public Run(int dimension, int capacity, boolean factored, boolean local) {
            this.factored = factored;
            minus = new double[dimension][capacity];
            plus = new double[dimension][capacity];
            p = new double[dimension][capacity];
            hp = new double[dimension][capacity];
            gradT0 = new double[dimension][capacity];
            tau = new double[capacity];
            t0 = new double[capacity];
            Arrays.fill(t0, 1);
            weight = local ? new double[capacity] : t0;
            dissipation = new double[capacity];
            value = new double[capacity];
            diagonal = new double[capacity];
        }
    }

    /** Sets p = T0 (plus + minus) / 2 + tau grad T0, and the dissipation to the sum of alpha (plus - minus) / 2. */
    void centre(Run run, int n, double[] alpha);

    /**
     * Takes f and the weighted dissipation from H, which is in {@code value}. Sets the diagonal to the weighted
     * stiffness, plus H_p.grad T0 where that is positive.
     */
    void balance(Run run, int n, double[] f, double stiffness);

    /**
     * Makes the rows of a line along an axis, each divided by its diagonal, which is lost: the two bands, and in
     * {@code value} the right-hand side.
     */
    void rows(Run run, int n, int axis, double alpha, double h, double relaxation, double[] lower, double[] upper);

    /** Adds the step in {@code value} to tau; if monotone, only where it is negative. */
    void advance(Run run, int n, boolean monotone);
}
