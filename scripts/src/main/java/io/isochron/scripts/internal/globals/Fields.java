package io.isochron.scripts.internal.globals;

import io.isochron.api.Field;
import io.isochron.api.internal.Text;
import io.isochron.scripts.internal.host.Js;
import io.isochron.scripts.internal.host.Session;
import io.isochron.scripts.internal.problem.Grids;
import io.isochron.scripts.internal.problem.Sampler;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** Fields as scripts see them. */
final class Fields {
    private Fields() {}

    static Value toScript(Session session, Field field) {
        Js js = session.js();
        Value object = js.object(field, () -> describe(field), Map.of("grid", Grids.toScript(js, field.grid())));
        js.method(object, "at", arguments -> field.at(arguments.point()));
        js.method(object, "map", arguments -> {
            Value function = arguments.get(0, "a function");
            Sampler sampler = new Sampler(session, "the argument of map", function, Sampler.Kind.NUMBER_OR_BOOLEAN);
            return toScript(session, sampler.map(field));
        });
        return object;
    }

    private static String describe(Field field) {
        DoubleSummaryStatistics finite =
                Arrays.stream(field.values()).filter(Double::isFinite).summaryStatistics();
        long others = field.grid().size() - finite.getCount();
        String range = ", from " + Text.number(finite.getMin(), 6) + " to " + Text.number(finite.getMax(), 6);
        return field + (finite.getCount() == 0 ? "" : range) + (others == 0 ? "" : ", " + others + " not finite");
    }
}
