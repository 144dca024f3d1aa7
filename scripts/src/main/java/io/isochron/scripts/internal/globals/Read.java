package io.isochron.scripts.internal.globals;

import io.isochron.scripts.internal.host.Arguments;
import io.isochron.scripts.internal.host.Session;
import io.isochron.scripts.internal.host.Values;
import io.isochron.scripts.internal.problem.Grids;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code read(path, options)}. The reader of the file's format checks the options. */
final class Read implements Global {
    @Override
    public Object call(Session session, Arguments arguments) {
        arguments.atMost(2);
        Map<String, Object> options = new LinkedHashMap<>();
        arguments
                .options(1)
                .forEach((key, value) -> options.put(
                        key, key.equals("grid") ? Grids.parse(value) : Values.plain("read: " + key, value)));
        return Fields.toScript(
                session, session.formats().read(session.input(arguments.path()), options, session.terminal()::warn));
    }
}
