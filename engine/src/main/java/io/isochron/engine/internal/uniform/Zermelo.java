package io.isochron.engine.internal.uniform;

import io.isochron.api.scheme.Ellipsoidal;
import io.isochron.api.scheme.Nodes;
import io.isochron.api.scheme.SourceFactor;

/** The closed form for an ellipsoid: the time to d is s t, where (d - w t).N(d - w t) = t^2 and N inverts M. */
final class Zermelo implements SourceFactor {
    private final Ellipsoidal shape;
    private final double[] s = new double[1];
    private final double[][] w;
    private final double[][][] m;
    private final double[] nd;
    private final double[] nw;

    Zermelo(Ellipsoidal shape, int dimension) {
        this.shape = shape;
        w = new double[dimension][1];
        m = new double[dimension][dimension][1];
        nd = new double[dimension];
        nw = new double[dimension];
    }

    @Override
    public double uniformTime(Nodes point, int i, double[] d, double[] gradient) {
        shape.ellipsoid(point, s, w, m);
        for (int a = 0; a < d.length; a++) {
            nd[a] = d[a];
            nw[a] = shape.isStill() ? 0 : w[a][0];
        }
        if (!shape.isIsotropic()) {
            divideByMetric();
        }
        double subsonic = 1;
        double b = 0;
        double c = 0;
        for (int a = 0; a < d.length; a++) {
            subsonic -= nw[a] * w[a][0];
            b += d[a] * nw[a];
            c += d[a] * nd[a];
        }
        double root = Math.sqrt(b * b + subsonic * c);
        double t = c / (root + b);
        for (int a = 0; a < d.length; a++) {
            gradient[a] = s[0] * (nd[a] - nw[a] * t) / root;
        }
        return t > 0 ? s[0] * t : Double.POSITIVE_INFINITY;
    }

    /** Gauss-Jordan elimination, which a positive definite matrix allows without pivoting. */
    private void divideByMetric() {
        for (int a = 0; a < nd.length; a++) {
            for (int b = 0; b < nd.length; b++) {
                double ratio = b == a ? 0 : m[b][a][0] / m[a][a][0];
                nd[b] -= ratio * nd[a];
                nw[b] -= ratio * nw[a];
                for (int c = 0; c < nd.length; c++) {
                    m[b][c][0] -= ratio * m[a][c][0];
                }
            }
        }
        for (int a = 0; a < nd.length; a++) {
            nd[a] /= m[a][a][0];
            nw[a] /= m[a][a][0];
        }
    }
}
