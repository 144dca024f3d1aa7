package io.isochron.engine.internal.table;

import io.isochron.api.InputException;
import io.isochron.api.internal.service.TableFormat;
import io.isochron.api.io.Provenance;
import io.isochron.api.scheme.Hamiltonian;
import io.isochron.engine.Isochron;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one table: finds what is done already, has the workers solve the rest, and assembles the file. */
public final class Tabulator {
    /** Hears how a table is going, from any thread. */
    public interface Listener {
        void note(String message);

        /** So many shots are about to be solved. */
        void started(int shots);

        /** A shot has ended. If it was solved, it is safe on disk. */
        void finished(Row row);

        void assembling();
    }

    /**
     * A finished table.
     *
     * @param times for each source, at each receiver
     * @param failed if these are all the shots, no file was written
     */
    public record Result(List<double[]> times, List<Row> failed) {}

    private final Isochron isochron;
    private final Table table;
    private final Runner.Workers workers;
    private final Listener listener;
    private final Hamiltonian hamiltonian;
    private final Map<Integer, Row> rows = new ConcurrentSkipListMap<>();

    /** Refuses a table that is wrong for all its sources alike, as far as that shows without a solve. */
    public Tabulator(Isochron isochron, Table table, Runner.Workers workers, Listener listener) {
        this.isochron = isochron;
        this.table = table;
        this.workers = workers;
        this.listener = listener;
        hamiltonian = table.hamiltonian(isochron);
        workers.check(isochron, table);
        if (table.reciprocal()) {
            Reciprocity.objection(table, hamiltonian).ifPresent(objection -> {
                throw new InputException("reciprocal: true does not apply: " + objection);
            });
        }
    }

    /** Whether solving from the receivers would give this table too, in fewer solves. */
    public boolean reciprocityPays() {
        return table.receivers().size() < table.shots()
                && Reciprocity.objection(table, hamiltonian).isEmpty();
    }

    /** Solves every shot, and touches no file. */
    public Result inMemory() {
        solveMissing(null);
        return result();
    }

    /**
     * Solves the shots that no earlier run has, and replaces the file.
     *
     * @param jars the user's plug-ins
     */
    public Result saving(Path file, Provenance provenance, List<Path> jars) {
        TableFormat format = Assembly.format(isochron);
        Fingerprint fingerprint = Fingerprint.of(table, hamiltonian, Code.digest(isochron, jars), provenance);
        try (Store store = Store.open(file)) {
            store.others(fingerprint).forEach(listener::note);
            Optional<List<double[]>> saved = format.read(store.file()).flatMap(old -> reuse(file, old, fingerprint));
            Parts parts = store.parts(fingerprint);
            if (saved.isPresent()) {
                store.discard(parts);
                return new Result(saved.get(), List.of());
            }
            resume(file, parts);
            try {
                store.requireSpace(table.bytesPerShot() * (2.0 * table.shots() - rows.size()));
                solveMissing(parts);
            } finally {
                if (rows.values().stream().allMatch(Row::failed)) {
                    store.discard(parts);
                }
            }
            Result result = result();
            if (result.failed().size() < table.shots()) {
                assemble(new Assembly(
                        table.withoutMedium(), parts, List.copyOf(rows.values()), fingerprint, provenance));
                store.publish(parts);
            }
            // With failures the parts stay, so that the next run tries only those again.
            if (result.failed().isEmpty()) {
                store.discard(parts);
            }
            return result;
        }
    }

    private Optional<List<double[]>> reuse(Path file, TableFormat.Saved old, Fingerprint fingerprint) {
        if (old.fingerprint().equals(fingerprint.sealing(old.times()))) {
            listener.note(file + " holds this very table already, so nothing is solved");
            return Optional.of(old.times());
        }
        if (!old.fingerprint().startsWith(fingerprint.text())) {
            listener.note(file + " was made with " + fingerprint.differenceFrom(new Fingerprint(old.fingerprint()))
                    + ", and will be replaced");
        }
        return Optional.empty();
    }

    private void resume(Path file, Parts parts) {
        for (int shot = 0; shot < table.shots(); shot++) {
            if (!table.fields() || parts.hasField(shot, table.problem().grid().size())) {
                parts.row(shot).ifPresent(row -> rows.put(row.shot(), row));
            }
        }
        if (!rows.isEmpty()) {
            listener.note(file + ": " + rows.size() + " of " + table.shots() + " " + table.shotNoun()
                    + "s were solved by an earlier run");
        }
    }

    private void solveMissing(@Nullable Parts parts) {
        List<Integer> missing = IntStream.range(0, table.shots())
                .filter(shot -> !rows.containsKey(shot))
                .boxed()
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        listener.started(missing.size());
        workers.solve(isochron, table, parts, missing, row -> {
            if (parts != null && !row.failed()) {
                parts.save(row);
            }
            rows.put(row.shot(), row);
            listener.finished(row);
        });
    }

    private void assemble(Assembly assembly) {
        listener.assembling();
        if (table.fields()) {
            workers.assemble(isochron, assembly);
        } else {
            assembly.run(isochron);
        }
    }

    private Result result() {
        List<Row> all = List.copyOf(rows.values());
        return new Result(table.times(all), all.stream().filter(Row::failed).toList());
    }
}
