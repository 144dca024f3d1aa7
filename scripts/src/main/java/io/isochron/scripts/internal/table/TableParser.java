package io.isochron.scripts.internal.table;

import io.isochron.api.InputException;
import io.isochron.api.Source;
import io.isochron.api.internal.Text;
import io.isochron.api.internal.support.Memory;
import io.isochron.engine.Isochron;
import io.isochron.engine.internal.table.Table;
import io.isochron.scripts.internal.host.Session;
import io.isochron.scripts.internal.host.Values;
import io.isochron.scripts.internal.problem.Job;
import io.isochron.scripts.internal.problem.ProblemParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Reads the argument of {@code table}. What is quick to check is checked before anything is sampled. */
final class TableParser {
    private static final List<String> KEYS = Stream.concat(
                    ProblemParser.KEYS.stream(), Stream.of("receivers", "save", "fields", "reciprocal"))
            .toList();

    /** A time is held as solved, transposed or read back, and as a number of the script. */
    private static final double BYTES_PER_TIME = 48;

    /**
     * A sampled table, ready to solve.
     *
     * @param undecided whether the script said nothing about reciprocity
     */
    record Request(Isochron isochron, Table table, @Nullable Path file, boolean undecided) {}

    private TableParser() {}

    static Request parse(Session session, Value description) {
        Map<String, Value> members = Values.members("table", description, KEYS);
        boolean fields = flag(members, "fields");
        boolean reciprocal = flag(members, "reciprocal");
        Value given = fields ? members.get("receivers") : Values.required("table", members, "receivers");
        List<double[]> receivers = given == null ? List.of() : receivers(session, given);
        int sources = ProblemParser.sources(session, Values.required("table", members, "sources"))
                .size();
        double bytes = BYTES_PER_TIME * sources * receivers.size();
        if (!Memory.fits(bytes)) {
            throw new InputException("a table of " + sources + " sources by " + receivers.size()
                    + " receivers is too large for memory: it needs about " + Text.number(bytes / 1e9, 3)
                    + " GB. Split the sources among several runs, or raise -Xmx in JAVA_OPTS");
        }
        Value save = members.get("save");
        if (fields && save == null) {
            throw new InputException("fields: true needs save, since the fields are kept only in the file");
        }
        Path file = save == null ? null : file(session, Values.text("save", save));
        Job job = ProblemParser.parse(session, members);
        Table table = new Table(job.problem(), job.method(), receivers, fields, reciprocal);
        return new Request(job.isochron(), table, file, !members.containsKey("reciprocal"));
    }

    /** They are written as sources are, so that one list can serve as both. A time means nothing here. */
    private static List<double[]> receivers(Session session, Value value) {
        if (value.isString()) {
            return ProblemParser.sources(session, value).stream()
                    .map(Source::point)
                    .toList();
        }
        List<Value> items = Values.list("receivers", value);
        if (!items.isEmpty() && items.get(0).isNumber()) {
            throw Values.wrong("receivers", "an array of points, such as [[0.5, 0.5]]", value);
        }
        return items.stream().map(TableParser::receiver).toList();
    }

    private static double[] receiver(Value value) {
        Value point = Values.isObject(value)
                ? Values.required("a receiver", Values.members("a receiver", value, List.of("at", "time")), "at")
                : value;
        return Values.numbers("a receiver", point);
    }

    private static Path file(Session session, String name) {
        if (Stream.of(".h5", ".hdf5").noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            throw new InputException("a table is saved as HDF5, so the name must end in .h5, unlike \"" + name + "\"");
        }
        return session.output(name);
    }

    private static boolean flag(Map<String, Value> members, String key) {
        Value value = members.get(key);
        if (value != null && !value.isBoolean()) {
            throw Values.wrong(key, "true or false", value);
        }
        return value != null && value.asBoolean();
    }
}
