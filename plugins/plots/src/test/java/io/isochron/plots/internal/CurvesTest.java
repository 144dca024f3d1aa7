package io.isochron.plots.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.InputException;
import io.isochron.api.internal.service.LinePlots;
import io.isochron.api.internal.service.LinePlots.Chart;
import io.isochron.api.internal.service.LinePlots.Series;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurvesTest {
    @TempDir
    Path directory;

    private static Chart chart(Double... errors) {
        return Chart.logLog(
                "Errors", "nodes", "error", List.of(new Series("max", List.of(10.0, 100.0, 1000.0), List.of(errors))));
    }

    /** Whether the curve passes through a point, given in the chart's own coordinates. */
    private boolean drawnAt(Chart chart, double x, double y) throws IOException {
        Path file = directory.resolve("a.png");
        LinePlots.load().draw(chart, file);
        BufferedImage image = ImageIO.read(file.toFile());
        Point2D point = Curves.frame(chart, new Typeface()).point(x, y);
        double scale = image.getWidth() / Canvas.WIDTH;
        return image.getRGB((int) (point.getX() * scale), (int) (point.getY() * scale))
                == Curves.COLORS.get(0).getRGB();
    }

    @Test
    void aPowerLawIsAStraightLine() throws IOException {
        assertTrue(drawnAt(chart(1e-2, 1e-4, 1e-6), 30, 1.0 / 900));
        assertFalse(drawnAt(chart(1e-2, 1e-4, 1e-6), 30, 1.0 / 400));
    }

    @Test
    void aZeroLeavesAGap() throws IOException {
        assertFalse(drawnAt(chart(1e-2, 0.0, 1e-6), 30, 1.0 / 900));
        assertTrue(drawnAt(chart(1e-2, 0.0, 1e-6), 1000, 1e-6));
    }

    @Test
    void nothingToShowIsRefused() {
        Path file = directory.resolve("a.png");
        assertThrows(InputException.class, () -> LinePlots.load().draw(chart(0.0, -1.0, Double.NaN), file));
        assertThrows(InputException.class, () -> LinePlots.load().draw(chart(1.0, 2.0), file));
        assertFalse(Files.exists(file));
    }

    @Test
    void drawingLeavesTheFontsOfTheJdkAlone() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Djava.awt.headless=true",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Draw.class.getName(),
                        directory.resolve("a.png").toString())
                .redirectErrorStream(true)
                .start();
        List<String> loaded = process.inputReader().lines().toList();
        assertEquals(0, process.waitFor());
        assertTrue(loaded.stream().anyMatch(line -> line.contains("TrueTypeFont")));
        assertEquals(
                List.of(),
                loaded.stream()
                        .filter(line -> line.matches(".* sun\\.(font|awt)\\.\\w*Font(Manager|Config).*"))
                        .toList());
    }

    static final class Draw {
        private Draw() {}

        public static void main(String[] arguments) {
            LinePlots.load().draw(chart(3.0, 2.0, 1.0), Path.of(arguments[0]));
        }
    }
}
