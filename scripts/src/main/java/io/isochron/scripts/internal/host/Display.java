package io.isochron.scripts.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Value;

/** Values as a person wants to see them: GraalJS's own console shows every object as "[object Object]". */
public final class Display {
    private static final Pattern PLACEHOLDER = Pattern.compile("%[sdifoO%]");
    private static final int DEPTH = 6;
    private static final int BRIEF = 80;

    private Display() {}

    /** The line that {@code console.log} prints for these arguments. */
    public static String line(List<Value> arguments) {
        List<Value> rest = new ArrayList<>(arguments);
        List<String> parts = new ArrayList<>();
        if (rest.size() > 1 && rest.get(0).isString()) {
            Matcher matcher = PLACEHOLDER.matcher(rest.remove(0).asString());
            parts.add(matcher.replaceAll(found -> Matcher.quoteReplacement(fill(found.group(), rest))));
        }
        rest.forEach(value -> parts.add(unquoted(value)));
        return String.join(" ", parts);
    }

    /** A value for a message. */
    public static String brief(Value value) {
        String text = value.canExecute() ? "a function" : show(value, 2);
        return text.length() <= BRIEF ? text : text.substring(0, BRIEF) + "...";
    }

    private static String fill(String placeholder, List<Value> rest) {
        if (placeholder.equals("%%")) {
            return "%";
        }
        if (rest.isEmpty()) {
            return placeholder;
        }
        Value value = rest.remove(0);
        return placeholder.equals("%i") && value.fitsInDouble() && Double.isFinite(value.asDouble())
                ? Long.toString((long) value.asDouble())
                : unquoted(value);
    }

    private static String unquoted(Value value) {
        return value.isString() ? value.asString() : show(value, DEPTH);
    }

    private static String show(Value value, int depth) {
        if (value.isString()) {
            return '"' + value.asString() + '"';
        }
        if (value.canExecute()) {
            return "[function]";
        }
        if (value.hasArrayElements()) {
            return depth == 0
                    ? "[...]"
                    : Values.items(value).stream()
                            .map(item -> show(item, depth - 1))
                            .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.hasIterator() || !value.hasMembers()) {
            return value.isNumber() || value.isNull() ? jsText(value) : value.toString();
        }
        String own = value.canInvokeMember("toString") ? jsText(value) : "[object Object]";
        if (!own.equals("[object Object]")) {
            return own;
        }
        if (value.getMemberKeys().isEmpty()) {
            return "{}";
        }
        return depth == 0
                ? "{...}"
                : value.getMemberKeys().stream()
                        .map(key -> key + ": " + show(value.getMember(key), depth - 1))
                        .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private static String jsText(Value value) {
        return value.getContext()
                .getBindings("js")
                .getMember("String")
                .execute(value)
                .asString();
    }
}
