package io.isochron.formats.internal.read.binary;

import io.isochron.api.InputException;
import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.formats.internal.read.ArrayReader;
import io.isochron.formats.internal.read.Contents;
import io.isochron.formats.internal.read.Shapes;
import io.isochron.formats.internal.read.StreamBytes;
import io.isochron.formats.internal.read.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** SEG-Y: a line of traces is a 2D field, and a full rectangle of inlines and crosslines a 3D one. */
public final class SegyReader extends ArrayReader {
    @Override
    public String name() {
        return "segy";
    }

    @Override
    public String description() {
        return "SEG-Y traces of equal length";
    }

    @Override
    protected List<Parameter> ownParameters() {
        return List.of();
    }

    @Override
    public Match match(Path file, byte[] head) {
        // The first two cards, "C 1" and "C 2", in EBCDIC.
        return has(head, 0, "\u00c3") && has(head, 2, "\u00f1") && has(head, 80, "\u00c3") && has(head, 82, "\u00f2")
                ? Match.BY_CONTENT
                : byName(file, ".segy", ".sgy", ".seg");
    }

    @Override
    protected <T> T open(Path file, Options options, Use<T> use) throws IOException {
        SegyHeaders segy = new SegyHeaders(file);
        Contents contents = new Contents("SEG-Y");
        int traces = segy.inlines.length;
        Optional<long[]> stated = Shapes.stated(options).filter(shape -> shape.length == 3);
        int byInline = run(segy.inlines, segy.crosslines);
        int byCrossline = run(segy.crosslines, segy.inlines);
        int run = Math.max(byInline, byCrossline);
        List<String> dimensions = new ArrayList<>();
        long[] shape;
        if (run > 0) {
            shape = new long[] {traces / run, run, segy.samples};
            dimensions.addAll(cube(segy, contents, run, byInline > 0));
        } else if (stated.isPresent()) {
            shape = stated.get();
            if (shape[0] * shape[1] != traces || shape[2] != segy.samples) {
                throw new InputException(traces + " traces of " + segy.samples
                        + " samples do not fit the grid, whose shape is " + Shapes.text(shape));
            }
            dimensions.addAll(List.of("x", "y"));
        } else {
            shape = new long[] {traces, segy.samples};
            dimensions.add("x");
            line(segy).ifPresent(x -> contents.add(Variable.axis("x", x, Map.of())));
        }
        dimensions.add("depth");
        if (segy.interval > 0) {
            double[] depths = new double[segy.samples];
            Arrays.setAll(depths, k -> segy.delay + (double) k * segy.interval / 1000);
            String caveat = "SEG-Y has no unit for depth. The sample interval, " + segy.interval
                    + ", is taken in thousandths of a unit of length. Give grid to confirm or change that";
            contents.add(Variable.axis("depth", depths, Map.of(Variable.CAVEAT, caveat)));
        }
        long[] strides = shape.length == 2
                ? new long[] {segy.traceSize, segy.type.size()}
                : new long[] {shape[1] * segy.traceSize, segy.traceSize, segy.type.size()};
        contents.add(new Variable("traces", segy.type, shape, dimensions, Map.of(), window -> {
            try (StreamBytes bytes = StreamBytes.of(file, segy.order)) {
                window.copy(segy.type, bytes, segy.start + SegyHeaders.TRACE_HEADER, strides);
            }
        }));
        contents.prefer("traces");
        return use.apply(contents);
    }

    /** How many traces share each slow number, if the traces fill a rectangle in that order. Else 0. */
    private static int run(int[] slow, int[] fast) {
        int run =
                (int) Arrays.stream(slow).takeWhile(number -> number == slow[0]).count();
        boolean fills = run > 1
                && run < slow.length
                && slow.length % run == 0
                && IntStream.range(0, slow.length)
                        .allMatch(t -> slow[t] == slow[t - t % run] && fast[t] == fast[t % run]);
        return fills && isMonotonic(every(fast, 1, run)) && isMonotonic(every(slow, run, slow.length / run)) ? run : 0;
    }

    /** Names the two dimensions of a cube, and adds their coordinates if the survey is not rotated. */
    private static List<String> cube(SegyHeaders segy, Contents contents, int run, boolean inlineSlow) {
        int lines = segy.x.length / run;
        for (List<String> names : List.of(List.of("x", "y"), List.of("y", "x"))) {
            double[] slow = names.get(0).equals("x") ? segy.x : segy.y;
            double[] fast = names.get(0).equals("x") ? segy.y : segy.x;
            double[] across =
                    IntStream.range(0, lines).mapToDouble(i -> slow[i * run]).toArray();
            double[] along = Arrays.copyOf(fast, run);
            if (isMonotonic(across)
                    && isMonotonic(along)
                    && IntStream.range(0, slow.length)
                            .allMatch(t -> slow[t] == across[t / run] && fast[t] == along[t % run])) {
                contents.add(Variable.axis(names.get(0), across, Map.of()));
                contents.add(Variable.axis(names.get(1), along, Map.of()));
                return names;
            }
        }
        return inlineSlow ? List.of("x", "y") : List.of("y", "x");
    }

    /** The coordinates of a line that runs along x or along y. */
    private static Optional<double[]> line(SegyHeaders segy) {
        return Optional.of(isConstant(segy.y) ? segy.x : segy.y)
                .filter(along -> (isConstant(segy.x) || isConstant(segy.y)) && isMonotonic(along));
    }

    private static double[] every(int[] numbers, int step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> numbers[i * step]).toArray();
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    private static boolean isMonotonic(double[] values) {
        return values.length > 1
                && IntStream.range(1, values.length)
                        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0);
    }
}
