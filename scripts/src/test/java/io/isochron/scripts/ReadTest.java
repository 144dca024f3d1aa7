package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as a script and the command line meet them. */
class ReadTest {
    @TempDir
    Path directory;

    @Test
    void aSavedSolutionComesBackBitForBit() {
        Run run = Run.script(directory, """
                const result = solve({
                  grid: { x: [-0.1, 0.7, 21], y: [0, 1 / 3, 21] },
                  sources: [[0.1, 0.1]],
                  obstacles: (x, y) => x > 0.5 && y > 0.2,
                  method: "draft",
                });
                const values = field => {
                  const all = [];
                  field.map(t => all.push(t));
                  return JSON.stringify(field.grid) + all.join();
                };
                const saved = values(result.T);
                for (const name of ["T.h5", "T.npy", "T.csv"]) {
                  result.save(name);
                  console.log(values(read(name, name === "T.npy" ? { grid: result.grid } : {})) === saved);
                }
                console.log(saved.includes("Infinity"));
                """);
        assertEquals("true\ntrue\ntrue\ntrue", run.output());
    }

    @Test
    void aProfileAndSourcesComeFromText() throws IOException {
        Files.writeString(directory.resolve("profile.txt"), "# km speed\n0 500\n1 500\n3 500\n");
        Files.writeString(directory.resolve("shots.csv"), "name;x;y;time\nA;0;0;0,5\nB;2000;0;0\n");
        Run run = Run.script(directory, """
                const F = read("profile.txt", { columns: { y: 0, value: 1 }, scaleAxes: 1000 });
                const grid = { x: [0, 2000, 21], y: [0, 2000, 21] };
                for (const sources of ["shots.csv", readPoints("shots.csv")]) {
                  const result = solve({ grid, F, sources, method: "draft" });
                  console.log(result.at(0, 1000), result.at(2000, 1000));
                }
                console.log(...readPoints("shots.csv", { columns: { x: "y", y: "x" } })[1]);
                """);
        assertArrayEquals(new double[] {2.5, 2, 2.5, 2, 0, 2000}, run.numbers(), 1e-3);
    }

    @Test
    void inspectTakesTheOptionsOfARawFile() throws IOException {
        String file = Files.write(directory.resolve("model.bin"), new byte[] {1, 2, 3, 4, 5, -6})
                .toString();
        Run.command("inspect", file).assertFailed(2, "give type");
        String listing = Run.command("inspect", file, "-D", "type=int8", "-D", "shape=2,3")
                .output();
        assertTrue(listing.contains("(2, 3)  -6 to 5"), listing);
    }
}
