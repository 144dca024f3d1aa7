package io.isochron.formats.internal.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Problem;
import io.isochron.api.Source;
import io.isochron.api.io.Formats;
import io.isochron.api.io.Provenance;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hdf5WriterTest {
    @TempDir
    Path directory;

    @Test
    void h5dumpReadsEverything() throws Exception {
        String dump = Outside.run(
                "/usr/bin/h5dump",
                Given.full(3, 3).save(directory.resolve("a.h5")).toString());
        assertTrue(dump.contains("(1,0): -18.5, -16, -13.5"), dump);
        assertFalse(dump.contains("h5dump error"), dump);
    }

    @Test
    void h5pyFindsTheWholeLayout() throws Exception {
        Provenance provenance = new Provenance("solve(); // π", Map.of("n", 3.0, "a/b", "\"é\"\n\\"));
        Outside.python("h5py", Given.full(3, 4, 5).save(directory.resolve("a.hdf5"), provenance), """
                f = h5py.File(path, 'r')
                x, y, z = np.meshgrid(f['x'], f['y'], f['z'], indexing='ij')
                assert list(f['y']) == [-2, -1.75, -1.5, -1.25]
                assert f['T'].dtype == 'f8' and np.array_equal(f['T'], x + 10 * y + 100 * z)
                assert np.array_equal(f['F'], 2 * x) and np.array_equal(f['v_y'], y) and f.attrs['v_x'] == 0.125
                assert np.array_equal(f['obstacles'], x == 1)
                assert np.array_equal(f['fixed'], np.where(x == 2, 7, np.nan), equal_nan=True)
                for d, axis in enumerate('xyz'):
                    assert f['T'].dims[d].keys() == [axis] and h5py.h5ds.is_attached(f['T'].id, f[axis].id, d)
                assert list(f['run/history']) == [0.5, 1e-12] and f['run/script'].asstr()[()] == 'solve(); // \\u03c0'
                a = f.attrs
                assert (a['format_version'], a['converged'], a['iterations'], a['error_estimate']) == (1, 1, 2, 1e-9)
                assert json.loads(a['method']) == dict(preset='auto', alpha=1.5, factored=True)
                assert json.loads(a['hamiltonian']) == dict(name='moving-fluid')
                assert json.loads(a['sources']) == [dict(at=[2, -1.25, 11], time=0.75)]
                assert json.loads(a['params']) == {'n': 3, 'a/b': '"\\xe9"\\n\\\\'}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"netcdf4", "h5netcdf"})
    void xarrayNamesAxesOfEqualLength(String engine) throws Exception {
        Given.full(4, 4).save(directory.resolve("2.h5"));
        Given solid = Given.full(4, 4, 4);
        new Given(solid.problem(), solid.times(), new double[0]).save(directory.resolve("3.h5"));
        Outside.python("xarray, netCDF4, h5netcdf", directory, "engine = '" + engine + "'\n" + """
                for rank, iterations in (2, 2), (3, 0):
                    d = xarray.open_dataset(f'{path}/{rank}.h5', engine=engine)
                    for name in 'T', 'F', 'v_y', 'obstacles', 'fixed':
                        assert d[name].dims == ('x', 'y', 'z')[:rank], d
                    assert (d['T'] == d.x + 10 * d.y + 100 * d.get('z', 0)).all() and d.attrs['converged'] == 1
                    run = xarray.open_dataset(f'{path}/{rank}.h5', engine=engine, group='run').load()
                    assert run.history.dims == ('iteration',) and run.history.size == iterations
                """);
    }

    @Test
    void manySourcesAndLongTextsStayWhole() throws Exception {
        Grid grid = Given.grid(3, 3);
        List<Source> sources = IntStream.range(0, 20_000)
                .mapToObj(i -> Source.at(1, -2).startingAt(i))
                .toList();
        Map<String, Object> params = new HashMap<>();
        IntStream.range(65_480, 65_560).forEach(length -> params.put("p" + length, "a".repeat(length)));
        Given given = Given.of(Problem.on(grid).withSources(sources));
        Path file = new Given(given.problem(), given.times(), new double[100_000])
                .save(directory.resolve("a.h5"), new Provenance("é".repeat(300_000), params));
        try (HdfFile hdf = new HdfFile(file)) {
            assertEquals("é".repeat(300_000), hdf.getDatasetByPath("run/script").getData());
        }
        Outside.python("xarray, netCDF4, h5netcdf", file, """
                for engine in 'netcdf4', 'h5netcdf':
                    a = xarray.open_dataset(path, engine=engine).attrs
                    assert [s['time'] for s in json.loads(a['sources'])] == list(range(20000))
                    assert json.loads(a['params']) == {f'p{n}': 'a' * n for n in range(65480, 65560)}
                """);
    }

    @Test
    void coefficientsWithAwkwardNamesAreRenamed() {
        Grid grid = Given.grid(3, 3);
        Field five = Field.sample(grid, x -> 5);
        Problem problem = Problem.on(grid)
                .with("T", five)
                .with("a/b", five)
                .with("a_b", 6)
                .with("method", 7)
                .with("", 8);
        try (HdfFile hdf = new HdfFile(Given.of(problem).save(directory.resolve("a.h5")))) {
            assertEquals(
                    Set.of("x", "y", "T", "run", "coefficient_T", "a_b"),
                    hdf.getChildren().keySet());
            assertEquals(6.0, hdf.getAttribute("coefficient_a_b").getData());
            assertEquals(7.0, hdf.getAttribute("coefficient_method").getData());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.h5", "a.vtkhdf", "a.npy"})
    void savingCopiesNoField(String name) throws IOException {
        Given.of(Problem.on(Given.grid(3, 3))).save(directory.resolve(name));
        Given large = Given.of(Problem.on(Given.grid(160, 160, 160)));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Path file = large.save(directory.resolve(name));
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(allocated < Files.size(file) / 8, allocated + " bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.h5", "a.npy"})
    void readGivesTheFieldBackBitForBit(String name) {
        Grid grid = Grid.of(Axis.even("x", 0.1, 0.7, 7), Axis.even("y", -1e5 / 3, 1e5, 7), Axis.even("z", 0, 1e-3, 7));
        Field times = Field.sample(grid, x -> x[2] == 0 ? Double.POSITIVE_INFINITY : Math.exp(x[0]) / x[1] + x[2]);
        Path file = new Given(Problem.on(grid), times, new double[0]).save(directory.resolve(name));
        Field back = read(file, name.endsWith(".h5") ? Map.of("variable", "T") : Map.of("grid", grid));
        assertEquals(grid, back.grid());
        assertArrayEquals(times.values(), back.values());
    }

    /** The resource was written by Isochron 0.1.0. Never regenerate it: it stands for the files that users keep. */
    @Test
    void aFileOfFormatVersion1StillReads() throws Exception {
        Path file = Path.of(getClass().getResource("format-version-1.h5").toURI());
        Field times = read(file, Map.of("variable", "T"));
        assertEquals(Given.grid(4, 4, 3), times.grid());
        assertArrayEquals(Given.full(4, 4, 3).times().values(), times.values());
        assertEquals(3, read(file, Map.of("variable", "F")).at(1.5, -2, 3));
    }

    private static Field read(Path file, Map<String, ?> options) {
        return Formats.load().read(file, options, Assertions::fail);
    }

    @Test
    void aLongerOldFileLeavesNothingBehind() throws IOException {
        Path file = Files.write(directory.resolve("old.h5"), new byte[1 << 20]);
        Given.full(3, 3).save(file);
        assertEquals(-1, Files.mismatch(file, Given.full(3, 3).save(directory.resolve("new.h5"))));
    }
}
