package io.isochron.engine.internal.table;

import io.isochron.api.InputException;
import io.isochron.api.internal.service.TableFormat;
import io.isochron.api.internal.support.Disk;
import io.isochron.api.internal.support.Memory;
import io.isochron.api.io.Provenance;
import io.isochron.engine.Isochron;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The making of a table's file among its parts.
 *
 * @param table which need not have its medium
 * @param rows of all shots, in order
 */
public record Assembly(Table table, Parts parts, List<Row> rows, Fingerprint fingerprint, Provenance provenance) {
    /** The service that writes tables. */
    public static TableFormat format(Isochron isochron) {
        return isochron.plugins(TableFormat.class).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("a table cannot be saved without the jar isochron-formats"));
    }

    /** Writes {@link Parts#assembled()}. */
    public void run(Isochron isochron) {
        List<double[]> times = table.times(rows);
        boolean complete = rows.stream().noneMatch(Row::failed);
        TableFormat.Contents contents = new TableFormat.Contents(
                table.problem().grid(),
                table.problem().sources(),
                table.receivers(),
                times,
                table.reciprocal(),
                rows.stream().map(Row::outcome).toList(),
                method(),
                complete ? fingerprint.sealing(times) : fingerprint.text(),
                provenance,
                table.fields() ? fields() : null);
        Disk.replace(parts.assembled(), file -> format(isochron).write(contents, file));
    }

    private Map<String, Object> method() {
        Map<String, Object> method = new LinkedHashMap<>();
        method.put("preset", table.method().presetName());
        method.put("hamiltonian", table.problem().hamiltonian());
        method.putAll(table.method().overrides().asMap());
        return method;
    }

    /** All come in the same array. */
    private IntFunction<double[]> fields() {
        double[] values = Memory.doubles(table.problem().grid());
        return source -> {
            if (rows.get(source).failed()) {
                Arrays.fill(values, Double.NaN);
            } else {
                parts.readField(source, values);
            }
            return values;
        };
    }
}
