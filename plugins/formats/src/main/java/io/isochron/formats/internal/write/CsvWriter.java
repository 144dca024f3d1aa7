package io.isochron.formats.internal.write;

import io.isochron.api.Axis;
import io.isochron.api.Grid;
import io.isochron.api.Options;
import io.isochron.api.Solution;
import io.isochron.api.io.Provenance;
import io.isochron.api.io.SolutionWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A row for each node, with the last axis fastest. Each number reads back to the same bits. */
public final class CsvWriter implements SolutionWriter {
    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "a row of coordinates and T for each node";
    }

    @Override
    public List<String> extensions() {
        return List.of(".csv");
    }

    @Override
    public void write(Solution solution, Provenance provenance, Options options, Path file) throws IOException {
        Grid grid = solution.times().grid();
        double[] times = solution.times().values();
        String[][] coordinates = new String[grid.dimension()][];
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int a = 0; a < grid.dimension(); a++) {
                Axis axis = grid.axis(a);
                out.write(axis.name() + ",");
                coordinates[a] =
                        Arrays.stream(axis.coordinates()).mapToObj(x -> x + ",").toArray(String[]::new);
            }
            out.write("T\n");
            for (int node = 0; node < times.length; node++) {
                for (int a = 0; a < coordinates.length; a++) {
                    out.write(coordinates[a][grid.index(node, a)]);
                }
                out.write(Double.toString(times[node]));
                out.write('\n');
            }
        }
    }
}
