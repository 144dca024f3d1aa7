package io.isochron.scripts.internal.host;

import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** Reads a script's values. Each method refuses a value of another type, naming it as {@code what}. */
public final class Values {
    private static final int MAX_DEPTH = 16;

    private Values() {}

    public static double number(String what, Value value) {
        if (!value.fitsInDouble()) {
            throw wrong(what, "a number", value);
        }
        return value.asDouble();
    }

    public static String text(String what, Value value) {
        if (!value.isString()) {
            throw wrong(what, "a string", value);
        }
        return value.asString();
    }

    public static Value function(String what, Value value) {
        if (!value.canExecute()) {
            throw wrong(what, "a function", value);
        }
        return value;
    }

    public static List<Value> list(String what, Value value) {
        if (!value.hasArrayElements()) {
            throw wrong(what, "an array", value);
        }
        return items(value);
    }

    public static double[] numbers(String what, Value value) {
        if (!value.hasArrayElements() || !items(value).stream().allMatch(Value::fitsInDouble)) {
            throw wrong(what, "an array of numbers", value);
        }
        return items(value).stream().mapToDouble(Value::asDouble).toArray();
    }

    /** The members of an object in the order written, without those that are null or undefined. */
    public static Map<String, Value> members(String what, Value object) {
        if (!isObject(object)) {
            throw wrong(what, "an object", object);
        }
        Map<String, Value> members = new LinkedHashMap<>();
        for (String key : object.getMemberKeys()) {
            Value member = object.getMember(key);
            if (!member.isNull()) {
                members.put(key, member);
            }
        }
        return members;
    }

    /** As {@link #members(String, Value)}, refusing a key that is not known. */
    public static Map<String, Value> members(String what, Value object, Collection<String> known) {
        Map<String, Value> members = members(what, object);
        for (String key : object.getMemberKeys()) {
            if (!known.contains(key)) {
                throw new InputException(what + ": " + Text.unknown("key", key, known));
            }
        }
        return members;
    }

    /** A member that is required. */
    public static Value required(String what, Map<String, Value> members, String key) {
        Value member = members.get(key);
        if (member == null) {
            throw new InputException(what + " needs " + key);
        }
        return member;
    }

    public static boolean isObject(Value value) {
        return value.hasMembers() && !value.hasArrayElements() && !value.canExecute() && !value.isString();
    }

    /** Data as Java has it: Integer if whole, else Double; Boolean, String, List, and Map with string keys. */
    public static Object plain(String what, Value value) {
        return plain(what, value, 0);
    }

    private static Object plain(String what, Value value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new InputException(what + " is nested too deeply, or holds itself");
        }
        if (value.fitsInInt()) {
            return value.asInt();
        }
        if (value.fitsInDouble()) {
            return value.asDouble();
        }
        if (value.isBoolean()) {
            return value.asBoolean();
        }
        if (value.isString()) {
            return value.asString();
        }
        if (value.hasArrayElements()) {
            return items(value).stream()
                    .map(item -> plain(what, item, depth + 1))
                    .toList();
        }
        if (!isObject(value)) {
            throw wrong(what, "made of numbers, strings, arrays and objects", value);
        }
        Map<String, Object> map = new LinkedHashMap<>();
        members(what, value).forEach((key, member) -> map.put(key, plain(what, member, depth + 1)));
        return map;
    }

    /** The refusal of a value. */
    public static InputException wrong(String what, String expected, Value value) {
        return new InputException(what + " must be " + expected + ", not " + Display.brief(value));
    }

    static List<Value> items(Value array) {
        List<Value> items = new ArrayList<>();
        for (long i = 0, size = array.getArraySize(); i < size; i++) {
            items.add(array.getArrayElement(i));
        }
        return items;
    }
}
