package io.isochron.simd.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.isochron.api.scheme.Hamiltonian;
import io.isochron.api.scheme.Nodes;
import io.isochron.api.scheme.Reconstruction;
import java.util.Arrays;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector kernels equal the scalar originals to round-off. */
class TwinsTest {
    private final Random random = new Random(1);

    static Stream<Named<Reconstruction>> reconstructions() {
        return ServiceLoader.load(Reconstruction.class).stream()
                .map(ServiceLoader.Provider::get)
                .map(scalar -> Named.of(scalar.name(), scalar));
    }

    @ParameterizedTest
    @MethodSource("reconstructions")
    void derivativesAgreeOnSmoothAndRoughData(Reconstruction scalar) {
        Reconstruction vector = new VectorKernels().twin(scalar).orElseThrow();
        for (int trial = 0; trial < 200; trial++) {
            int stride = trial % 2 == 0 ? 1 : 50;
            int count = 1 + random.nextInt(40);
            double noise = Math.pow(10, -random.nextInt(8));
            double epsilon = Math.pow(10, -random.nextInt(13));
            double[] u = new double[700];
            Arrays.setAll(u, i -> Math.sin(0.1 * i / stride) + noise * random.nextGaussian());
            double[][] out = new double[4][trial % 5 == 0 ? count : 48];
            scalar.differentiate(u, 300, count, stride, 0.1, epsilon, out[0], out[1]);
            vector.differentiate(u, 300, count, stride, 0.1, epsilon, out[2], out[3]);
            for (int i = 0; i < count; i++) {
                assertEquals(out[0][i], out[2][i], 1e-12);
                assertEquals(out[1][i], out[3][i], 1e-12);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"eikonal,2", "eikonal,3", "moving-fluid,2", "moving-fluid,3"})
    void hamiltoniansAgree(String name, int dimension) {
        Hamiltonian scalar = ServiceLoader.load(Hamiltonian.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow();
        Nodes nodes = new Nodes(dimension, scalar.coefficients(dimension).size(), 48);
        nodes.setCount(43);
        for (int k = 0; k < nodes.coefficientCount(); k++) {
            Arrays.setAll(nodes.coefficient(k), i -> random.nextDouble());
        }
        double[][] p = new double[dimension][48];
        for (double[] component : p) {
            Arrays.setAll(component, i -> i == 0 ? 0 : 2 * random.nextGaussian());
        }
        double[][] values = new double[2][48];
        double[][][] gradients = new double[2][dimension][48];
        scalar.evaluate(nodes, p, values[0], gradients[0]);
        new VectorKernels().twin(scalar).orElseThrow().evaluate(nodes, p, values[1], gradients[1]);
        for (int i = 0; i < nodes.count(); i++) {
            assertEquals(values[0][i], values[1][i], 1e-14);
            for (int a = 0; a < dimension; a++) {
                assertEquals(gradients[0][a][i], gradients[1][a][i], 1e-14);
            }
        }
    }
}
