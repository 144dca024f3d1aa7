package io.isochron.scripts.internal.problem;

import io.isochron.api.InputException;
import io.isochron.api.internal.service.PointReader;
import io.isochron.scripts.internal.host.Session;
import java.util.Map;
import java.util.ServiceLoader;

/** Sources and receivers that a script names by their file. */
public final class PointFiles {
    private PointFiles() {}

    public static PointReader.Points read(Session session, String name, Map<String, ?> options) {
        return ServiceLoader.load(PointReader.class, session.loader())
                .findFirst()
                .orElseThrow(() -> new InputException("reading points needs isochron-formats on the class path"))
                .read(session.input(name), options, session.terminal()::warn);
    }
}
