package io.isochron.testkit;

import io.isochron.api.scheme.Reconstruction;
import io.isochron.api.scheme.Weno;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenReconstructionTest {
    /** The classical weights, which each test spoils in one way. */
    static class Sound extends Weno {
        Sound(int order) {
            super(order);
        }

        @Override
        public String name() {
            return "mine";
        }

        @Override
        protected void weights(double[] beta, double[] ideal, double epsilon, double[] weights) {
            Arrays.setAll(weights, k -> ideal[k] / Math.pow(epsilon + beta[k], 2));
        }
    }

    /** Linear, with these shares of the nodes from two to the left to two to the right. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stencil(int order, int reach, double[] left, double[] right) implements Reconstruction {
        @Override
        public String name() {
            return "stencil";
        }

        @Override
        public void differentiate(
                double[] u, int first, int count, int stride, double h, double epsilon, double[] minus, double[] plus) {
            for (int i = 0; i < count; i++) {
                minus[i] = plus[i] = 0;
                for (int k = 0; k < 5; k++) {
                    minus[i] += left[k] * u[first + i + (k - 2) * stride] / (6 * h);
                    plus[i] += right[k] * u[first + i + (k - 2) * stride] / (6 * h);
                }
            }
        }
    }

    private static final double[] LEFT = {1, -6, 3, 2, 0};
    private static final double[] RIGHT = {0, -2, -3, 6, -1};

    private static Verdict verdict(Reconstruction reconstruction) {
        return Verdict.of(new ReconstructionContract() {
            @Override
            protected Reconstruction plugin() {
                return reconstruction;
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7, 9, 11, 13})
    void wenoOfEveryOrderPasses(int order) {
        verdict(new Sound(order)).assertPassed();
    }

    @Test
    void linearSchemePasses() {
        verdict(new Stencil(3, 2, LEFT, RIGHT)).assertPassed();
    }

    @Test
    void wrongStencilCoefficient() {
        verdict(new Stencil(3, 2, LEFT, new double[] {0, -2, -3, 5, 0}))
                .assertFailed("isExactOnLowPolynomials", "Reconstruction \"stencil\"", "plus derivative of x^1");
    }

    @Test
    void wrongIdealWeight() {
        Verdict verdict = verdict(new Sound(5) {
            @Override
            protected void weights(double[] beta, double[] ideal, double epsilon, double[] weights) {
                super.weights(beta, new double[] {0.1, 0.6, 0.31}, epsilon, weights);
            }
        });
        verdict.assertFailed("isExactToItsOrderWithIdealWeights", "x^4", "ideal weights");
        verdict.assertFailed("reachesItsOrder", "not 5");
    }

    @Test
    void weightsThatStrayTooFarOnSmoothData() {
        verdict(new Sound(5) {
                    @Override
                    protected void weights(double[] beta, double[] ideal, double epsilon, double[] weights) {
                        Arrays.setAll(weights, k -> ideal[k] / (epsilon + (k + 1) * beta[k]));
                    }
                })
                .assertFailed("reachesItsOrder", "has the order 3");
    }

    @Test
    void sidesOfDifferentSchemes() {
        verdict(new Stencil(1, 2, LEFT, new double[] {0, 0, -6, 6, 0})).assertFailed("isMirrorSymmetric", "mirror");
    }

    @Test
    void sidesSwapped() {
        verdict(new Stencil(3, 2, RIGHT, LEFT)).assertFailed("leansUpwind", "to the left");
    }

    @Test
    void reachTooShort() {
        Verdict verdict = verdict(new Stencil(3, 1, LEFT, RIGHT));
        verdict.assertFailed("readsOnlyWithinItsReach", "beyond its reach of 1");
        verdict.assertFailed("reachSuitsTheOrder", "cannot give the order 3");
    }

    @Test
    void strideIgnored() {
        verdict(new Sound(5) {
                    @Override
                    public void differentiate(
                            double[] u,
                            int first,
                            int count,
                            int stride,
                            double h,
                            double e,
                            double[] minus,
                            double[] plus) {
                        super.differentiate(u, first, count, 1, h, e, minus, plus);
                    }
                })
                .assertFailed("readsOnlyWithinItsReach", "stride");
    }

    @Test
    void stateKeptBetweenCalls() {
        verdict(new Sound(5) {
                    private double total;

                    @Override
                    protected void weights(double[] beta, double[] ideal, double epsilon, double[] weights) {
                        total += beta[0];
                        super.weights(beta, ideal, 1e-9 * total + epsilon, weights);
                    }
                })
                .assertFailed("isThreadSafe", "out of its fields");
    }
}
