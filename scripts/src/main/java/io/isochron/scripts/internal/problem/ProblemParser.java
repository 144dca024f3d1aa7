package io.isochron.scripts.internal.problem;

import io.isochron.api.Coefficient;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.Method;
import io.isochron.api.Parameter;
import io.isochron.api.Problem;
import io.isochron.api.Source;
import io.isochron.api.internal.support.Memory;
import io.isochron.api.scheme.Hamiltonian;
import io.isochron.engine.Isochron;
import io.isochron.scripts.internal.host.Session;
import io.isochron.scripts.internal.host.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;

/** Reads the argument of {@code solve}. What is quick to check is checked before anything is sampled. */
public final class ProblemParser {
    /** The keys of a problem. */
    public static final List<String> KEYS =
            List.of("grid", "F", "slowness", "v", "hamiltonian", "f", "sources", "fixed", "obstacles", "method");

    private static final Map<String, Integer> RANKS = Map.of("F", 0, "slowness", 0, "f", 0, "v", 1);
    private static final double BYTES_PER_NODE = 56;

    private final Session session;
    private final Map<String, Value> members;
    private final Map<String, Value> coefficients = new LinkedHashMap<>();
    private Isochron isochron;
    private Problem problem;

    private ProblemParser(Session session, Map<String, Value> members) {
        this.session = session;
        this.members = members;
        isochron = session.isochron();
        Grid grid = find("grid").map(Grids::parse).orElseGet(this::defaultGrid);
        problem = Problem.on(grid);
        Memory.require("the grid " + grid, BYTES_PER_NODE * grid.size());
    }

    /** Samples the problem that an object describes. Messages call it {@code what}. */
    public static Job parse(Session session, String what, Value description) {
        return parse(session, Values.members(what, description, KEYS));
    }

    /** Samples a problem. Members other than {@link #KEYS} are left to the caller. */
    public static Job parse(Session session, Map<String, Value> members) {
        return new ProblemParser(session, members).job();
    }

    /** Points {@code [x, y]} or {@code { at, time }}, or the name of a file of them. */
    public static List<Source> sources(Session session, Value value) {
        if (value.isString()) {
            return PointFiles.read(session, value.asString(), Map.of()).sources();
        }
        List<Value> items = Values.list("sources", value);
        if (!items.isEmpty() && items.get(0).isNumber()) {
            throw Values.wrong("sources", "an array of points, such as [[0.5, 0.5]]", value);
        }
        return items.stream().map(ProblemParser::source).toList();
    }

    private Job job() {
        Method method = find("method").map(ProblemParser::method).orElse(Method.preset("auto"));
        find("sources").ifPresent(value -> problem = problem.withSources(sources(session, value)));
        if (problem.sources().isEmpty() && !members.containsKey("fixed")) {
            throw new InputException("the problem has no source: give sources, such as [[0.5, 0.5]], or fixed");
        }
        members.forEach((key, value) -> {
            if (RANKS.containsKey(key)) {
                coefficients.put(key, value);
            }
        });
        find("hamiltonian").ifPresent(this::hamiltonian);

        long start = System.nanoTime();
        coefficients.forEach(this::sample);
        find("fixed").ifPresent(value -> problem = problem.withFixed(fixed(value)));
        find("obstacles").flatMap(this::obstacles).ifPresent(blocked -> problem = problem.withObstacles(blocked));
        boolean callsScript = find("hamiltonian").filter(Value::canExecute).isPresent();
        return new Job(isochron, problem, method, callsScript, (System.nanoTime() - start) / 1e9);
    }

    private Optional<Value> find(String key) {
        return Optional.ofNullable(members.get(key));
    }

    private Grid defaultGrid() {
        return members.entrySet().stream()
                .filter(member -> RANKS.containsKey(member.getKey())
                        || List.of("hamiltonian", "fixed", "obstacles").contains(member.getKey()))
                .flatMap(member -> fields(member.getValue(), 3))
                .map(Field::grid)
                .filter(grid -> grid.dimension() > 1)
                .findFirst()
                .map(Grids::even)
                .orElseThrow(() -> new InputException(
                        "the problem needs a grid, such as { x: [0, 1, 101], y: [0, 1, 101] }, or a 2D or 3D field"));
    }

    private Stream<Field> fields(Value value, int depth) {
        Optional<Field> field = session.js().handle(value, Field.class);
        if (field.isPresent() || depth == 0) {
            return field.stream();
        }
        List<Value> inner = new ArrayList<>();
        if (value.hasArrayElements()) {
            inner.addAll(Values.list("a coefficient", value));
        } else if (Values.isObject(value)) {
            inner.addAll(Values.members("hamiltonian", value).values());
        }
        return inner.stream().flatMap(part -> fields(part, depth - 1));
    }

    private static Method method(Value value) {
        if (value.isString()) {
            return Method.preset(value.asString());
        }
        List<String> known = Stream.concat(
                        Stream.of("preset"), Method.OVERRIDES.stream().map(Parameter::name))
                .toList();
        Map<String, Value> given = Values.members("method", value, known);
        Value preset = given.remove("preset");
        Method method = Method.preset(preset == null ? "auto" : Values.text("method.preset", preset));
        for (Map.Entry<String, Value> entry : given.entrySet()) {
            method = method.with(entry.getKey(), Values.plain("method." + entry.getKey(), entry.getValue()));
        }
        return method;
    }

    private static Source source(Value value) {
        if (!Values.isObject(value)) {
            return Source.at(Values.numbers("a source", value));
        }
        Map<String, Value> given = Values.members("a source", value, List.of("at", "time"));
        Value time = given.get("time");
        return Source.at(Values.numbers("a source's at", Values.required("a source", given, "at")))
                .startingAt(time == null ? 0 : Values.number("a source's time", time));
    }

    private void hamiltonian(Value value) {
        if (value.canExecute()) {
            session.terminal()
                    .note("a Hamiltonian in JavaScript is slow. In Java, given to --plugin, it is many times faster");
            Hamiltonian own =
                    new ScriptHamiltonian(session.js(), value, problem.grid().dimension());
            isochron = isochron.withPlugin(own);
            problem = problem.withHamiltonian(own.name());
            return;
        }
        if (!value.isString() && !Values.isObject(value)) {
            throw Values.wrong("hamiltonian", "a name, { name, ...coefficients } or a function (p, x) => H", value);
        }
        Map<String, Value> given = value.isString() ? Map.of("name", value) : Values.members("hamiltonian", value);
        String name = Values.text("hamiltonian.name", Values.required("hamiltonian", given, "name"));
        List<Parameter> parameters = isochron.plugin(Hamiltonian.class, name).parameters();
        Map<String, Object> options = new LinkedHashMap<>();
        given.forEach((key, member) -> {
            if (parameters.stream().anyMatch(parameter -> parameter.name().equals(key))) {
                options.put(key, Values.plain("hamiltonian." + key, member));
            } else if (!key.equals("name") && coefficients.put(key, member) != null) {
                throw new InputException(key + " is given twice: in the problem and in its hamiltonian");
            }
        });
        problem = problem.withHamiltonian(name, options);
    }

    private void sample(String name, Value value) {
        int rank = members.containsKey(name) ? RANKS.getOrDefault(name, Sampler.ANY_RANK) : Sampler.ANY_RANK;
        Map<String, Coefficient> parts = new Coefficients(session, problem.grid()).sample(name, value, rank);
        parts.forEach((part, coefficient) -> {
            if (problem.coefficients().containsKey(part)) {
                throw new InputException(part + " is given twice");
            }
            problem = problem.with(part, coefficient);
        });
    }

    private Field fixed(Value value) {
        return session.js()
                .handle(value, Field.class)
                .orElseGet(() -> new Sampler(session, "fixed", value, Sampler.Kind.OPTIONAL).on(problem.grid()));
    }

    private Optional<Field> obstacles(Value value) {
        if (value.isBoolean() || value.fitsInDouble()) {
            boolean blocked = value.isBoolean() ? value.asBoolean() : value.asDouble() != 0;
            return blocked ? Optional.of(Field.sample(problem.grid(), x -> 1)) : Optional.empty();
        }
        if (value.canExecute()) {
            return Optional.of(new Sampler(session, "obstacles", value, Sampler.Kind.FLAG).on(problem.grid()));
        }
        return Optional.of(session.js()
                .handle(value, Field.class)
                .orElseThrow(() -> Values.wrong("obstacles", "a function of the coordinates or a field", value)));
    }
}
