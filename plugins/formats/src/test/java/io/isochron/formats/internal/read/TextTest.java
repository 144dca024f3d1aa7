package io.isochron.formats.internal.read;

import static io.isochron.formats.internal.read.Reading.FORMATS;
import static io.isochron.formats.internal.read.Reading.assertRefused;
import static io.isochron.formats.internal.read.Reading.indices;
import static io.isochron.formats.internal.read.Reading.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.formats.internal.read.text.TextPoints;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people save it gives the result of a clean file, or a message that names the cause. */
class TextTest {
    private static final String CLEAN = "x,y,speed\n0,0,1.5\n0,1,-2\n1,0,1000\n1,1,0.25\n";
    private static final double[] VALUES = {1.5, -2, 1000, 0.25};
    private static final Map<String, Object> GRID = Map.of("grid", indices(2, 2));

    @TempDir
    Path directory;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "X;Y;Speed\r\n0;0;1,5\r\n0;1;-2\r\n;;\r\n1;0;1000\r\n1;1;0,25",
                "sep=;\nx;y;v;\n0;0;1,5;\n0;1;-2;\n1;0;1.000,0;\n1;1;,25;\n",
                "x\ty\tP speed\r0\t0\t1,5\r0\t1\t\u22122\r1\t0\t1 000\r1\t1\t0,25\r",
                "Model 7, as of 2024\n\nx (m)  depth (m)  v\n m m m/s\n0 0 1.5 ! top\n0\t\t1 -2\n1 0 1.0D+03\n1 1 2.5d-1\n",
                "# made by a script\n# y x v\n1 1 .25\n% a remark\n0 0 1.5\n0 1 1e3\n1 -0.0 -2.\n",
                ",x,y,v\n0,0,0,1.5\n1,0,1,-2\n2,1,0,\"1,000.0\"\n3,1,1,+0.25\n",
                "\"rock\",\"x\n(m)\",\"y\",\"v\"\n\"salt,\n2\",0,0,1.5\n5\" shale,0,1,-2\nc,1,0,1000\nd,1,1,0.25\n",
                "x, y, v\n0, 0, 1.5\n0,\t1,\t-2\n1, 0, 1000\n1, 1, 0.25\n\u001a"
            })
    void readsColumns(String text) throws IOException {
        Field field = read(file(text), Map.of());
        assertEquals(indices(2, 2), field.grid());
        assertArrayEquals(VALUES, field.values());
        Damage.tryOn(file(text), path -> read(path, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 -2\n1000 0.25",
                "Speeds\n1,5 -2\n1000 0,25\n",
                "1.5,-2,\n\n1000,.25,\n",
                "1.5\n-2\n1000\n0.25\n",
                "1.5 -2 1000 0.25"
            })
    void readsAMatrix(String text) throws IOException {
        assertArrayEquals(VALUES, read(file(text), GRID).values());
        Damage.tryOn(file(text), path -> FORMATS.inspect(path, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsAnyEncoding(String name) throws IOException {
        Charset charset = Charset.forName(name);
        for (String start : List.of("", "Mod\u00e8le\n", name.startsWith("UTF") ? "\uFEFF" : "")) {
            Path file = Files.write(directory.resolve("model.dat"), (start + CLEAN).getBytes(charset));
            assertArrayEquals(VALUES, read(file, Map.of()).values());
        }
    }

    @Test
    void readsMissingValuesInfinityAndFortransLongExponents() throws IOException {
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, Double.NEGATIVE_INFINITY, 1.5e-100},
                read(file("#N/A,\n-Inf,1.5-100\n"), GRID).values());
    }

    @Test
    void readsAnUnevenDescendingProfile() throws IOException {
        Field field =
                read(file("3 9 30\n1 8 10\n0 7 5\n"), Map.of("columns", Map.of("z", 0, "value", 2), "scaleAxes", 1000));
        assertEquals(Grid.of(Axis.through("z", 0, 1000, 3000)), field.grid());
        assertArrayEquals(new double[] {5, 10, 30}, field.values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,v~0,0,1~0,1,2~1,0,3                 | do not fill a grid
            x,y,v~0,0,1~0,1,2~1,0,3~1,0,4           | line 5 repeats
            x,y,v~0,0,1~0,1,2~1,0,3~1,1             | line 5, which starts with "1", has 2
            x,y,v~0,0,1.x~0,1,2~1,0,3~1,1,4         | line 2: "1.x" is not a number
            x,y,v~O,0,1~0,1,2~1,0,3~1,1,4           | line 2: "O" is not a number
            x,y,v~0,0,1~,1,2~1,0,3~1,1,4            | line 3: column x needs a finite number
            x,y,v~0,0,1~0,1,2~1,0,3~1,1,1e999       | line 5
            x;y;v~0;0;1.500~0;1;2~1;0;3~1;1;4       | thousands separator
            x y v~0 0 1,500~0 1 2~1 0 3~1 1 4       | thousands separator
            x;y;v~0;0;1.5~0;1;2,5~1;0;3~1;1;4       | both "1.5" on line 2 and "2,5" on line 3
            x,y,u,v~0,0,1,1~0,1,2,1~1,0,3,1~1,1,4,1 | The columns are x, y, u, v
            x,y,v~7,0,0,1~8,0,1,2                   | names 3 columns, but the rows have 4
            x,y,v~0,0,"1~0,1,2                      | line 2 opens a quote
            2 2 1~1 2~3 4                           | skip: 1
            1 2~3 4                                 | If it is a matrix
            x,y,v                                   | no rows of numbers
            """)
    void refuses(String text, String message) throws IOException {
        Path file = file(text.replace('~', '\n'));
        assertRefused(() -> read(file, Map.of()), file.toString(), message);
    }

    @Test
    void takesTheUsersWordWhereTheFileIsInDoubt() throws IOException {
        Path file = file("2 2 2\n1,500 2\n3 4\n");
        assertEquals(
                1500,
                read(file, Map.of("grid", indices(2, 2), "skip", 1, "decimal", "."))
                        .values()[0]);
        assertEquals(
                1.5,
                read(file, Map.of("grid", indices(2, 2), "skip", 1, "decimal", ","))
                        .values()[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2~3 4                           | [1.0, 2.0] 0.0 [3.0, 4.0] 0.0
            1,2,3                             | [1.0, 2.0, 3.0] 0.0
            My stations~A 1 2~B 3 4           | [1.0, 2.0] 0.0 [3.0, 4.0] 0.0
            id;Time (s);depth_m;X~7;0,5;2;1   | [1.0, 2.0] 0.5
            """)
    void readsPoints(String text, String expected) throws IOException {
        Path file = file(text.replace('~', '\n'));
        assertEquals(expected, points(file, Map.of()));
        assertEquals(List.of(), warnings);
        Damage.tryOn(file, path -> points(path, Map.of()));
    }

    @Test
    void leavesNoDoubtAboutPoints() throws IOException {
        assertEquals("[1.0, 2.0] 3.0", points(file("1 2 3"), Map.of("columns", Map.of("time", 2))));
        assertRefused(() -> points(file("a,b,c\n1,2,3"), Map.of()), "a, b, c");
        assertRefused(() -> points(file("name,x,y\nA,1,2\nTotal,1,2"), Map.of()), "line 3 is a summary");
        assertEquals("[2.0, 1.0] 0.0", points(file("lat,lon,onset\n1,2,3"), Map.of()));
        assertTrue(warnings.toString().matches(".*onset is not used.*degrees.*"), warnings::toString);
    }

    private String points(Path file, Map<String, ?> options) {
        return String.join(
                " ",
                new TextPoints()
                        .read(file, options, warnings::add).sources().stream()
                                .map(source -> Arrays.toString(source.point()) + " " + source.time())
                                .toList());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(directory.resolve("table.txt"), text);
    }
}
