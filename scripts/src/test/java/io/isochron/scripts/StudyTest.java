package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path directory;

    /** The "exact" answer is off by h^3, so the order is known whatever the solver does. */
    @Test
    void theOrderFollowsTheSpacingAndReachesEveryOutput() throws IOException {
        Run run = Run.script(directory, """
                let h;
                const rows = study({
                  nodes: [10, 15, 40],
                  problem: (cells) => ((h = 1 / cells), {
                    grid: { x: [0, 1, cells + 1], y: [0, 1, 2 * cells + 1] },
                    fixed: (x) => (x === 0 ? 0 : undefined),
                    method: { preset: "paper", reconstruction: "first-order", tolerance: 1e-14 },
                  }),
                  exact: (x) => x + (x < 0.1 ? 1 : h ** 3),
                  margin: 0.2,
                  save: ["orders.csv", "orders.png"],
                });
                console.log(...Object.keys(rows[0]), rows[0].order, rows[2].order.toFixed(4));
                """);
        List<String> lines = run.out().lines().toList();
        assertTrue(run.output().endsWith("nodes l1 l2 linf order iterations seconds undefined 3.0000"), run.out());
        assertEquals(1, lines.stream().limit(4).map(String::length).distinct().count(), run.out());
        assertTrue(lines.get(2).matches(" +15( +2.96e-04){3} +3.00 .*"), lines.get(2));

        List<String> csv = Files.readAllLines(directory.resolve("orders.csv"));
        assertEquals("nodes,l1,l2,linf,order,iterations,seconds", csv.get(0));
        assertEquals("", csv.get(1).split(",", -1)[4]);
        assertEquals(3, Double.parseDouble(csv.get(3).split(",", -1)[4]), 1e-5);
        assertTrue(ImageIO.read(directory.resolve("orders.png").toFile()).getWidth() > 400);
    }
}
