package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts of docs/examples.md, on the real data if it lies beside the checkout. */
class WorkedExamplesTest {
    private static final Path DATA = Run.ROOT.resolve("../shared/data");

    @TempDir
    Path directory;

    private Run run(String name, String... flags) {
        return Run.file(directory, Run.ROOT.resolve("scripts/examples/" + name + ".js"), flags);
    }

    /** The rows of the table that an example prints. */
    private List<double[]> rows(String name, String data) throws IOException {
        assumeTrue(Files.exists(DATA.resolve(data)), "../shared/data is absent");
        String table = run(name, "-D", "path=" + DATA.resolve(data)).output();
        assertTrue(ImageIO.read(directory.resolve(name + ".png").toFile()).getWidth() > 1000);
        return table.lines().skip(1).map(WorkedExamplesTest::numbers).toList();
    }

    private static double[] numbers(String row) {
        return Arrays.stream(row.strip().split("[\\s,]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"marmousi", "arctic", "infrasound"})
    void anExampleAsksForItsData(String name) {
        run(name).assertFailed(2, "-D path=");
    }

    @Test
    void nearTheShotTheDirectWaveInWaterIsFirstAndFarAwayADivingWave() throws IOException {
        List<double[]> rows = rows("marmousi", "Marmousi_Pwave_smooth_12_5m.npy");
        assertEquals(16, rows.size());
        for (double[] row : rows) {
            double direct = Math.abs(row[0]) / 1.5;
            assertTrue(Math.abs(row[0]) > 1 || Math.abs(row[1] - direct) < 0.005, Arrays.toString(row));
            assertTrue(Math.abs(row[0]) < 6 || (row[1] < 0.95 * direct && row[2] > 0.5), Arrays.toString(row));
        }
    }

    @Test
    void theVesselIsNoQuickerThanTheCurrentsAllow() throws IOException {
        List<double[]> rows = rows("arctic", "Arctic20_1to5Feb_2016.nc");
        assertEquals(4, rows.size());
        for (double[] row : rows) {
            double straight = Math.hypot(row[0] + 1800, row[1] + 1640);
            assertTrue(row[3] >= straight && row[4] >= straight / (3 * 1.852) - 0.1, Arrays.toString(row));
            assertEquals(3 * 1.852, row[3] / row[2], 3.6 * 0.9);
        }
    }

    @Test
    void soundAlongTheGroundHasTheSpeedOfAirAt20Degrees() throws IOException {
        double[] ground = rows("infrasound", "G2S_example.met").get(0);
        assertEquals(200 / 0.3433, (ground[1] + ground[2]) / 2, 1.5);
    }
}
