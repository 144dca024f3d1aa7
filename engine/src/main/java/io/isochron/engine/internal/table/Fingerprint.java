package io.isochron.engine.internal.table;

import io.isochron.api.Field;
import io.isochron.api.Problem;
import io.isochron.api.io.Provenance;
import io.isochron.api.scheme.Hamiltonian;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that a table's numbers depend on. Work is reused only under an equal fingerprint.
 *
 * @param text words of the form {@code aspect=digest}, so that a message can say what has changed
 */
public record Fingerprint(String text) implements Serializable {
    static Fingerprint of(Table table, Hamiltonian hamiltonian, String code, Provenance provenance) {
        return new Fingerprint(String.join(
                " ",
                "medium=" + medium(table.problem(), hamiltonian, provenance),
                "method=" + method(table),
                "geometry=" + geometry(table),
                "code=" + code));
    }

    /** A name for a directory. */
    String id() {
        return new Digest().add(text).hex();
    }

    /** For the file of a table with no failure. It covers the times too, so that an edited file is not reused. */
    String sealing(List<double[]> times) {
        return text + " times=" + new Digest().add(times).hex();
    }

    /** Such as "another medium and geometry". */
    String differenceFrom(Fingerprint other) {
        List<String> theirs = Arrays.asList(other.text.split(" "));
        return Arrays.stream(text.split(" "))
                .filter(word -> !theirs.contains(word))
                .map(word -> word.substring(0, word.indexOf('=')).replace("code", "version of Isochron or a plug-in"))
                .collect(Collectors.joining(" and ", "another ", ""));
    }

    private static String medium(Problem problem, Hamiltonian hamiltonian, Provenance provenance) {
        Digest digest = new Digest().add(problem.hamiltonian()).add(problem.hamiltonianOptions());
        problem.grid().axes().forEach(axis -> digest.add(List.of(axis.from(), axis.to(), axis.nodes())));
        new TreeMap<>(problem.coefficients())
                .forEach((name, coefficient) -> digest.add(name)
                        .add(coefficient.field().map(Field::values).orElse(new double[] {coefficient.value(0)})));
        digest.add(problem.fixed().map(Field::values).orElse(new double[0]));
        digest.add(problem.obstacles().map(Field::values).orElse(new double[0]));
        // H may depend on what no class file shows: the variables of a script, or a file that it reads.
        Probe probe = new Probe(problem, hamiltonian, 1);
        for (int line = 0; line < probe.lines(); line++) {
            digest.add(probe.line(line));
        }
        if (!hamiltonian.isThreadSafe()) {
            digest.add(provenance.script()).add(provenance.params());
        }
        return digest.hex();
    }

    private static String method(Table table) {
        return new Digest()
                .add(table.method().presetName())
                .add(table.method().overrides().asMap())
                .add(table.reciprocal())
                .add(table.fields())
                .hex();
    }

    private static String geometry(Table table) {
        Digest digest = new Digest().add(table.receivers());
        table.problem().sources().forEach(source -> digest.add(source.point()).add(source.time()));
        return digest.hex();
    }
}
