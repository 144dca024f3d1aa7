package io.isochron.scripts.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.isochron.scripts.Run;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The file, as others read it. All axes have one length, so that a reader cannot guess their names. */
class TableFileTest {
    private static final String SURVEY = TableTest.BASE + """
            const line = (y) => Array.from({ length: 21 }, (_, i) => [i / 10, y]);
            const survey = { ...base, grid: { x: [0, 2, 21], y: [0, 1, 21] }, sources: line(0.5), receivers: line(1) };
            """;

    @TempDir
    Path out;

    @Test
    void xarrayNamesTheAxesAndSeesWhatFailed() throws Exception {
        Run.script(out, SURVEY + """
                table({ ...survey, obstacles: (x, y) => x == 1 && y == 0.5, fields: true, save: "fields.h5" });
                table({ ...survey, reciprocal: true, save: "reciprocal.h5" });
                table({ ...survey, receivers: null, fields: true, save: "bare.h5" });
                """).assertFailed(2, "1 of 21 sources failed (10)");
        python("""
                for engine in "netcdf4", "h5netcdf":
                    t = xarray.open_dataset("fields.h5", engine=engine)
                    assert t.times.dims == ("source", "receiver") and t["T"].dims == ("source", "x", "y")
                    assert t.sources.dims == ("source", "axis") and t.receivers.dims == ("receiver", "axis")
                    assert list(t.sources.sel(source=3)) == [0.3, 0.5] and list(t.receivers[3]) == [0.3, 1]
                    assert t.failed == 1 and list(t.source[t.status == 2]) == [10]
                    assert t.times[10].isnull().all() and t["T"][10].isnull().all()
                    np.testing.assert_allclose(t.times, t["T"].sel(y=1), rtol=1e-12)
                    # Straight up through F = 1 + y / 2.
                    assert abs(t.times[3, 3] - 2 * np.log(1.5 / 1.25)) < 1e-3
                    run = xarray.open_dataset("fields.h5", engine=engine, group="run")
                    assert "obstacle" in json.loads(run.messages.item())[10] and "survey" in run.script.item()
                    r = xarray.open_dataset("reciprocal.h5", engine=engine)
                    assert r.times.dims == ("source", "receiver") and r.status.dims == ("receiver",)
                    assert abs(r.times[3, 5] - t.times[3, 5]) < 1e-3
                    assert xarray.open_dataset("bare.h5", engine=engine)["T"].shape == (21, 21, 21)
                shutil.copy("reciprocal.h5", "edited.h5")
                with h5py.File("edited.h5", "r+") as edited:
                    edited["times"][0, 0] = 99
                """);
        Run rerun = Run.script(out, SURVEY + """
                console.log(table({ ...survey, reciprocal: true, save: "edited.h5" }).times[0][0]);
                """);
        assertEquals(2 * Math.log(1.5 / 1.25), rerun.numbers()[0], 1e-3);
    }

    @Test
    void readGivesASourcesFieldBackBitForBit() {
        String text = SURVEY + """
                const { receivers, ...problem } = survey;
                table({ ...problem, fields: true, save: "t.h5" });
                const T = read("t.h5", { variable: "T", select: { source: 2 } });
                console.log(solve({ ...problem, sources: [problem.sources[2]] }).errors(T).linf);
                """;
        assertEquals("0", Run.script(out, text).output());
        assertTrue(Run.script(out, text).err().contains("nothing is solved"));
    }

    private void python(String code) throws Exception {
        String python = "/usr/bin/python3";
        assumeTrue(new File(python).canExecute(), "there is no system Python");
        String imports = "import json, shutil, h5py, h5netcdf, netCDF4, xarray, numpy as np\n";
        assumeTrue(new ProcessBuilder(python, "-c", imports).start().waitFor() == 0, "xarray is not installed");
        Process process = new ProcessBuilder(python, "-c", imports + code)
                .directory(out.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }
}
