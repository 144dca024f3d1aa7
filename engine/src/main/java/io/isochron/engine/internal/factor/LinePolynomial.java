package io.isochron.engine.internal.factor;

import java.util.Arrays;

/** A polynomial and its gradient along a grid line, on which each is a polynomial in one variable. */
final class LinePolynomial {
    /** The value, then the derivative along each axis. */
    final double[][] values;

    private final Monomials monomials;
    private final double[][] polynomials;
    private final boolean quadratic;
    private final double[] restricted = new double[Monomials.MAX_DEGREE + 1];

    LinePolynomial(Monomials monomials, double[][] withDerivatives, int capacity) {
        this.monomials = monomials;
        polynomials = withDerivatives;
        quadratic = polynomials[0].length <= monomials.count(2);
        values = new double[polynomials.length][capacity];
    }

    /** Takes the monomials at the line with its own variable set to 1, and that variable's values. */
    void evaluate(double[] terms, int axis, double[] y, int n) {
        for (int d = 0; d < polynomials.length; d++) {
            Arrays.fill(restricted, 0);
            for (int term = 0; term < polynomials[d].length; term++) {
                restricted[monomials.exponent[term][axis]] += polynomials[d][term] * terms[term];
            }
            if (quadratic) {
                quadratic(y, n, values[d]);
            } else {
                sextic(y, n, values[d]);
            }
        }
    }

    private void quadratic(double[] y, int n, double[] out) {
        double c0 = restricted[0];
        double c1 = restricted[1];
        double c2 = restricted[2];
        for (int i = 0; i < n; i++) {
            out[i] = c0 + y[i] * (c1 + y[i] * c2);
        }
    }

    private void sextic(double[] y, int n, double[] out) {
        double c0 = restricted[0];
        double c1 = restricted[1];
        double c2 = restricted[2];
        double c3 = restricted[3];
        double c4 = restricted[4];
        double c5 = restricted[5];
        double c6 = restricted[6];
        for (int i = 0; i < n; i++) {
            double t = y[i];
            out[i] = c0 + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * (c5 + t * c6)))));
        }
    }

    /** Adds another polynomial times a window, both with their gradients. */
    void add(LinePolynomial other, double[][] window, int n) {
        double[] w = window[0];
        double[] v = other.values[0];
        for (int d = 0; d < values.length; d++) {
            double[] sum = values[d];
            double[] dv = other.values[d];
            double[] dw = window[d];
            double product = d == 0 ? 0 : 1;
            for (int i = 0; i < n; i++) {
                sum[i] += w[i] * dv[i] + product * dw[i] * v[i];
            }
        }
    }
}
