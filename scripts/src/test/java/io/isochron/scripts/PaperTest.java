package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of Liu and Qian at their quick size: the coarsest row of every table. */
class PaperTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"4.1, 9", "4.2, 3", "4.3, 3", "4.4, 3", "4.5, 9", "4.6, 3"})
    void rowsAgreeWithThePrintedOnes(String example, int count) {
        List<String[]> rows = rows(example);
        assertEquals(count, rows.size());
        for (String[] row : rows) {
            double error = Double.parseDouble(row[3]);
            assertTrue(error > 0 && error <= 2 * Double.parseDouble(row[4]), String.join(" ", row));
            assertTrue(Integer.parseInt(row[6]) <= 1.3 * Integer.parseInt(row[7]) + 3, String.join(" ", row));
        }
    }

    @Test
    void twoPlaneWavesMeetSymmetrically() {
        List<String[]> rows = rows("4.7");
        assertEquals(4, rows.size());
        for (String[] row : rows) {
            assertTrue(Double.parseDouble(row[3]) < 1e-5, String.join(" ", row));
            // Half the width, at speeds from 1.5 to 2. The flow along y cannot shorten the way along x.
            assertEquals((0.5 / 2 + 0.5 / 1.5) / 2, Double.parseDouble(row[4]), (0.5 / 1.5 - 0.5 / 2) / 2);
            assertTrue(Files.exists(directory.resolve("example-4.7-order" + row[0] + ".png")));
        }
    }

    @Test
    void thePointSourceIn3dConvergesAndIsLaterUpstream() {
        List<String[]> rows = rows("4.8");
        assertEquals(4, rows.size());
        for (String[] row : rows) {
            assertTrue(Double.parseDouble(row[3]) > 2 * Double.parseDouble(row[4]), String.join(" ", row));
            assertTrue(Files.exists(directory.resolve("example-4.8-order" + row[0] + "-z.png")));
        }
    }

    /** The cells of the table that an example prints, without its title and headings. */
    private List<String[]> rows(String example) {
        return Run.file(directory, Run.ROOT.resolve("scripts/paper/example-" + example + ".js"))
                .output()
                .lines()
                .skip(2)
                .map(line -> line.strip().split(" +"))
                .toList();
    }
}
