package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives its exit status, its place and its cause. */
class BadInputTest {
    private static final String GOOD =
            "const good = { grid: { x: [0, 1, 11], y: [0, 1, 11] }, sources: [[0.5, 0.5]] };\n";

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            source: []                                      | Did you mean "sources"?
            sorces: undefined                               | Did you mean "sources"?
            grid: { x: [0, 1, 11], Y: [0, 1, 11] }          | Did you mean "y"?
            method: { tolerence: 1e-9 }                     | Did you mean "tolerance"?
            method: { prest: "paper" }                      | Did you mean "preset"?
            method: "papr"                                  | Did you mean "paper"?
            method: { reconstruction: "wen05" }             | Did you mean "weno5"?
            method: { alpha: "2" }                          | alpha must be a positive number
            hamiltonian: "eikonel"                          | Did you mean "eikonal"?
            hamiltonian: { name: "eikonal", slownes: 1 }    | Did you mean "slowness"?
            hamiltonian: { F: 1 }                           | hamiltonian needs name
            F: 1, hamiltonian: { name: "eikonal", F: 2 }    | F is given twice
            hamiltonian: () => "1"                          | the hamiltonian must return a number
            hamiltonian: (p) => missing(p)                  | ReferenceError: missing is not defined
            sources: [{ at: [0, 0], tim: 1 }]               | Did you mean "time"?
            sources: [[1.5, 0.5]]                           | source (1.5, 0.5) is outside the grid { x: [0, 1, 11]
            sources: [0.5, 0.5]                             | an array of points
            sources: []                                     | no source
            sources: undefined                              | no source
            F: (x, y) => (x === 0.3 && y === 0.7 ? NaN : 1) | F is NaN at (0.3, 0.7)
            F: (x, y) => (x === 0.3 && y === 0.7 ? -2 : 1)  | F is -2 at (0.3, 0.7)
            F: -1                                           | F is -1
            F: "1"                                          | F must be a number, a function of the coordinates or a field
            F: (x) => { if (x < 0.25) return 1; }           | at (0.3, 0) it returned undefined
            F: (x, y) => (y > 0.15 ? "2" : 1)               | at (0, 0.2) it returned "2"
            v: 0.5                                          | v must be an array
            v: [0.1, 0.1, 0.1]                              | each of the 2 axes
            v: (x) => (x < 0.95 ? [0, 0] : [0, null])       | an array of 2 numbers, but at (1, 0) it returned [0, null]
            fixed: (x) => (x > 0.5 ? NaN : undefined)       | fixed must return a number or undefined, but at (0.6, 0)
            obstacles: () => "yes"                          | obstacles must return true, false or a number
            hamiltonian: { name: "eikonal", m: [[1, 2], [3, 1]] } | m must be symmetric, but m[0][1] is 2 and m[1][0] is 3
            grid: undefined                                 | needs a grid
            grid: { x: [0, 1, 0.1], y: [0, 1, 11] }         | a whole number of nodes
            grid: { x: [0, 1, 4e4], y: [0, 1, 4e4] }, F: () => fail() | too large for memory
            grid: { x: [0, 1, 1e5], y: [0, 1, 1e5] }        | too large for memory
            grid: { x: [0, 1, 1e12], y: [0, 1, 2] }         | too large for memory
            """)
    void aBadProblem(String change, String message) {
        Run.script(directory, GOOD + "solve({ ...good, " + change + " });").assertFailed(2, "script.js:2: ", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let a = (;                                   | SyntaxError: Expected an operand
            undefined.x;                                 | TypeError
            throw new Error("mine");                     | Error: mine
            (function f() { f(); })();                   | RangeError
            (async () => solve())();                     | solve needs a problem
            solve(good, { method: "paper" });            | solve takes at most 1
            solve(good).at(2, 0);                        | (2, 0) is outside the grid
            solve(good).at(0.5);                         | needs 2 coordinates
            solve(good).errors(() => 0, { margn: 1 });   | Did you mean "margin"?
            solve(good).save("t.h6");                    | .h5
            solve(good).plot("t.h5");                    | must end in .png
            solve(good).save("script.js/t.h5");          | script.js is not a directory
            read("absent.h5");                           | there is no file absent.h5
            study({ node: [11] });                       | Did you mean "nodes"?
            study({ nodes: [11, 21], problem: () => good, exact: () => 0 }); | the same spacing
            study({ nodes: [11], problem: () => fail(), exact: () => 0, save: "s.txt" }); | .csv or .png
            """)
    void aBadScript(String line, String message) {
        Run.script(directory, GOOD + line).assertFailed(2, "script.js:2: ", message);
    }

    @Test
    void anErrorInAnImportedModuleNamesThatModule() throws IOException {
        Files.writeString(directory.resolve("medium.js"), "\n\nexport const F = (x) => x + depth;");
        Run.script(directory, "import { F } from './medium.js';\n" + GOOD + "solve({ ...good, F });")
                .assertFailed(2, "medium.js:3: ReferenceError: depth is not defined");
    }

    @Test
    void aStallGivesStatusThreeAndNoResult() {
        Run run = Run.script(
                directory, GOOD + "solve({ ...good, method: { preset: 'paper', maxIterations: 2 } }).save('t.h5');");
        run.assertFailed(3, "script.js:2: ", "2 iterations");
        assertFalse(Files.exists(directory.resolve("t.h5")));
    }

    @Test
    void aScriptMayCatchAStallOrAllowIt() {
        Run run = Run.script(directory, GOOD + """
                const method = { preset: "paper", maxIterations: 2 };
                try { solve({ ...good, method }); } catch (e) { console.log(e instanceof Error, e.name, e.history.length); }
                console.log(solve({ ...good, method: { ...method, allowUnconverged: true } }).converged);
                """);
        assertEquals("true NotConvergedError 2\nfalse", run.output());
    }

    @Test
    void aBadCommandLine() {
        Run.command().assertFailed(2, "--help");
        Run.command("rnu", "a.js").assertFailed(2, "Did you mean \"run\"");
        Run.command("run", "absent.js").assertFailed(2, "there is no script absent.js");
        Run.command("inspect", "absent.h5").assertFailed(2, "absent.h5");
        Run.script(directory, "", "--thread", "2").assertFailed(2, "--threads");
        Run.script(directory, "", "--threads", "0").assertFailed(2, "at least 1");
        Run.script(directory, "", "-D", "n").assertFailed(2, "name=value");
        Path script = directory.resolve("script.js");
        Run.file(script, script).assertFailed(2, "--out", "not a directory");
    }

    @Test
    void aMisspeltDefinitionIsPointedOut() {
        Run run = Run.script(directory, "console.log(params.size ?? 'quick')", "-D", "sise=full");
        assertEquals("quick", run.output());
        assertTrue(run.err().contains("Did you mean \"size\"?"), run.err());
    }
}
