package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against another solver's times on the model refined eight times. */
class MarmousiTest {
    private static final Path DATA = Run.ROOT.resolve("../shared/data");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"auto, 0.002, 0.010", "draft, 0.0045, 0.015"})
    void firstArrivals(String preset, double mean, double max) throws IOException {
        assumeTrue(Files.exists(DATA), "needs " + DATA);
        String rows = Files.readAllLines(DATA.resolve("marmousi-times.csv")).stream()
                .skip(1)
                .collect(Collectors.joining("], [", "[[", "]]"));
        double[] errors =
                run(preset, "for (const [x, z, t] of " + rows + ") console.log(Math.abs(result.at(x, z) - t));");
        assertTrue(errors.length > 100);
        assertEquals(0, Arrays.stream(errors).average().orElseThrow(), mean);
        assertEquals(0, Arrays.stream(errors).max().orElseThrow(), max);
    }

    @Test
    void aThousandRaysEndAtTheSourceOnTime() {
        double[] misses = run("auto", """
                let seed = 1;
                const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
                for (let k = 0; k < 1000; k++) {
                  const receiver = [17000 * random(), 3500 * random()];
                  const { points, time } = result.ray(receiver);
                  console.log(Math.hypot(points[0][0] - 8500, points[0][1]) + Math.abs(time / result.at(receiver) - 1));
                }
                """);
        assertEquals(1000, misses.length);
        assertEquals(0, Arrays.stream(misses).max().orElseThrow(), 0.01);
    }

    private double[] run(String preset, String questions) {
        Path model = DATA.resolve("Marmousi_Pwave_smooth_12_5m.npy");
        assumeTrue(Files.exists(model), "needs " + model);
        String script = """
                const F = read(params.model, { grid: { x: [0, 17000, 1361], y: [0, 3500, 281] } });
                const result = solve({ F, sources: [[8500, 0]], method: params.preset });
                """;
        return Run.script(directory, script + questions, "-D", "model=" + model, "-D", "preset=" + preset)
                .numbers();
    }
}
