package io.isochron.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The message of each test of a contract that fails. */
record Verdict(Map<String, String> failures) {
    static Verdict of(PluginContract<?> contract) {
        Map<String, String> failures = new TreeMap<>();
        for (Method test : contract.getClass().getMethods()) {
            try {
                if (test.isAnnotationPresent(Test.class)) {
                    test.invoke(contract);
                }
            } catch (InvocationTargetException e) {
                failures.put(test.getName(), e.getCause().toString());
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return new Verdict(failures);
    }

    void assertPassed() {
        assertEquals(Map.of(), failures);
    }

    void assertFailed(String test, String... parts) {
        assertTrue(failures.containsKey(test), () -> test + " passed; failed: " + failures);
        for (String part : parts) {
            assertTrue(failures.get(test).contains(part), () -> "no \"" + part + "\" in: " + failures.get(test));
        }
    }
}
