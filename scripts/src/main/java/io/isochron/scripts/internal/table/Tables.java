package io.isochron.scripts.internal.table;

import io.isochron.api.InputException;
import io.isochron.engine.Isochron;
import io.isochron.engine.internal.table.Runner;
import io.isochron.engine.internal.table.Table;
import io.isochron.engine.internal.table.Tabulator;
import io.isochron.scripts.internal.host.Arguments;
import io.isochron.scripts.internal.host.Failure;
import io.isochron.scripts.internal.host.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code table(problem)}, for all the tables of a run. They share their workers and its exit status. */
public final class Tables implements AutoCloseable {
    private final Runner.Workers workers;
    private final List<Path> jars;
    private final List<Failure> failures = new ArrayList<>();

    /** With the values of --runner and --master, and the jars of --plugin. */
    public Tables(Isochron isochron, String runner, @Nullable String master, List<Path> jars) {
        if (runner.equals("spark")
                && isochron.plugins(Runner.class).stream()
                        .noneMatch(known -> known.name().equals(runner))) {
            throw new InputException("this build has no Spark runner. Build with mvn -Pspark package");
        }
        workers = isochron.plugin(Runner.class, runner).open(master, jars);
        this.jars = jars;
    }

    /** The global itself. */
    public Object call(Session session, Arguments arguments) {
        arguments.atMost(1);
        TableParser.Request request = TableParser.parse(session, arguments.get(0, "a problem with receivers"));
        Table table = request.table();
        Tabulator tabulator = new Tabulator(request.isochron(), table, workers, new Meter(session.terminal(), table));
        if (request.undecided() && tabulator.reciprocityPays()) {
            session.terminal()
                    .note("with reciprocal: true this table would take "
                            + table.receivers().size() + " solves, from the receivers, instead of " + table.shots());
        }
        Path file = request.file();
        Tabulator.Result result;
        try {
            result = file == null ? tabulator.inMemory() : tabulator.saving(file, session.provenance(), jars);
        } finally {
            session.terminal().clearStatus();
        }
        if (!result.failed().isEmpty()) {
            Failure failure = Failures.summary(file == null ? "table" : file.toString(), table, result.failed());
            if (result.failed().size() == table.shots()) {
                throw failure;
            }
            failures.add(failure);
        }
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("times", result.times());
        members.put(
                "failed",
                result.failed().stream()
                        .map(row -> Failures.toScript(table, row))
                        .toList());
        String description = "Table of " + result.times().size() + " sources by "
                + table.receivers().size() + " receivers"
                + (result.failed().isEmpty() ? "" : ", " + result.failed().size() + " FAILED");
        return session.js().object(description, () -> description, members);
    }

    /** Fails the run if any shot failed. It waits for the script's end, so that the other times can be used. */
    public void requireAllSolved() {
        if (!failures.isEmpty()) {
            throw new Failure(
                    failures.get(0).status(),
                    failures.stream().map(Failure::getMessage).collect(Collectors.joining("\n")));
        }
    }

    @Override
    public void close() {
        workers.close();
    }
}
