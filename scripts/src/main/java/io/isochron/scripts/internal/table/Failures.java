package io.isochron.scripts.internal.table;

import io.isochron.api.internal.Text;
import io.isochron.engine.internal.table.Row;
import io.isochron.engine.internal.table.Table;
import io.isochron.scripts.internal.host.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts the failed shots of a table into words. */
final class Failures {
    private static final int LISTED = 20;

    private Failures() {}

    static String describe(Table table, Row row) {
        return table.shotNoun() + " " + row.shot() + " at "
                + Text.point(table.origin(row.shot()).point()) + " failed: "
                + row.outcome().message();
    }

    /** It has the exit status of the first failure. */
    static Failure summary(String name, Table table, List<Row> failed) {
        Row first = failed.get(0);
        String numbers = failed.stream()
                .limit(LISTED)
                .map(row -> String.valueOf(row.shot()))
                .collect(Collectors.joining(", ", "", failed.size() > LISTED ? ", ..." : ""));
        String which = failed.size() == table.shots()
                ? "no " + table.shotNoun() + " could be solved"
                : failed.size() + " of " + table.shots() + " " + table.shotNoun() + "s failed (" + numbers
                        + "), and their times are NaN";
        return new Failure(first.outcome().status(), name + ": " + which + "; " + describe(table, first));
    }

    static Map<String, Object> toScript(Table table, Row row) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put(table.shotNoun(), row.shot());
        members.put("status", row.outcome().status());
        members.put("message", row.outcome().message());
        return members;
    }
}
