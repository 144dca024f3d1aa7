package io.isochron.engine.internal.uniform;

/** Arithmetic on points of two or three coordinates. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] u, double[] v) {
        double sum = 0;
        for (int a = 0; a < u.length; a++) {
            sum += u[a] * v[a];
        }
        return sum;
    }

    public static double norm(double[] u) {
        return Math.sqrt(dot(u, u));
    }

    /** x + t d, in a new array. */
    public static double[] moved(double[] x, double t, double[] d) {
        double[] y = new double[x.length];
        for (int a = 0; a < x.length; a++) {
            y[a] = x[a] + t * d[a];
        }
        return y;
    }

    /** The offset from one point to another, in a new array. */
    public static double[] offset(double[] from, double[] to) {
        return moved(to, -1, from);
    }
}
