import io.isochron.api.scheme.Weno;

/** Mapped WENO5: the classical weights, each drawn towards its ideal value by a curve that is flat there. */
public class Mapped extends Weno {
    public Mapped() {
        super(5);
    }

    public String name() {
        return "weno5-m";
    }

    protected void weights(double[] beta, double[] ideal, double epsilon, double[] weights) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            weights[k] = ideal[k] / ((epsilon + beta[k]) * (epsilon + beta[k]));
            sum += weights[k];
        }
        for (int k = 0; k < 3; k++) {
            double w = weights[k] / sum, d = ideal[k];
            weights[k] = w * (d + d * d - 3 * d * w + w * w) / (d * d + w * (1 - 2 * d));
        }
    }
}
