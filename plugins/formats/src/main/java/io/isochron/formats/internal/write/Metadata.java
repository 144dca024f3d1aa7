package io.isochron.formats.internal.write;

import io.isochron.api.Coefficient;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.Problem;
import io.isochron.api.io.Provenance;
import io.isochron.formats.internal.write.hdf5.Dataset;
import io.isochron.formats.internal.write.hdf5.Element;
import io.isochron.formats.internal.write.hdf5.Group;
import io.isochron.formats.internal.write.hdf5.Sink;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What every HDF5 file of Isochron holds beside its times: its origin, its axes and the medium. */
public final class Metadata {
    private static final int FORMAT_VERSION = 1;

    /** The names that the layouts use themselves, as datasets, groups or attributes. */
    private static final Set<String> RESERVED = Set.of(String.join(
                    " ",
                    "T x y z v run fixed obstacles times source sources receiver receivers axis failed",
                    "format_version isochron_version hamiltonian method params converged iterations error_estimate",
                    "CLASS NAME coordinates")
            .split(" "));

    private Metadata() {}

    /** Adds the versions, the parameters and the script, and returns the group /run. */
    public static Group origin(Group root, Provenance provenance) {
        String version = Metadata.class.getPackage().getImplementationVersion();
        root.attribute("format_version", FORMAT_VERSION)
                .attribute("isochron_version", Objects.requireNonNullElse(version, "unknown"))
                .attribute("params", Json.of(provenance.params()));
        Group run = root.group("run");
        run.text("script", provenance.script());
        return run;
    }

    /** Adds /x, /y and perhaps /z. */
    public static List<Dataset> axes(Group root, Grid grid) {
        return grid.axes().stream()
                .map(axis -> root.axis(axis.name(), axis.coordinates()))
                .toList();
    }

    /** Adds the Hamiltonian, its coefficients, the obstacles and the fixed times. */
    public static void medium(Group root, Problem problem, List<Dataset> axes) {
        Map<String, Object> hamiltonian = new LinkedHashMap<>(Map.of("name", problem.hamiltonian()));
        problem.hamiltonianOptions().forEach(hamiltonian::putIfAbsent);
        root.attribute("hamiltonian", Json.of(hamiltonian));
        coefficients(problem)
                .forEach((name, coefficient) -> coefficient
                        .field()
                        .ifPresentOrElse(
                                field -> root.array(name, Element.FLOAT64, axes, sink -> sink.put(field.values())),
                                () -> root.attribute(name, coefficient.value(0))));
        problem.fixed().ifPresent(t -> root.array("fixed", Element.FLOAT64, axes, sink -> sink.put(t.values())));
        problem.obstacles().ifPresent(blocked -> root.array("obstacles", Element.INT8, axes, mask(blocked)));
    }

    /** The coefficients under names that are safe in a file: a plug-in may have called one anything. */
    static Map<String, Coefficient> coefficients(Problem problem) {
        Set<String> taken = new HashSet<>(RESERVED);
        Map<String, Coefficient> named = new LinkedHashMap<>();
        problem.coefficients().forEach((given, coefficient) -> {
            String name = given.substring(0, Math.min(given.length(), 100)).replaceAll("\\W", "_");
            while (!name.matches("[A-Za-z].*") || !taken.add(name)) {
                name = "coefficient_" + name;
            }
            named.put(name, coefficient);
        });
        return named;
    }

    private static Sink.Content mask(Field blocked) {
        return sink -> {
            for (double value : blocked.values()) {
                sink.put(value == 0 ? 0 : 1);
            }
        };
    }
}
