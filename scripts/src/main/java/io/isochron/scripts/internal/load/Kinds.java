package io.isochron.scripts.internal.load;

import io.isochron.api.Plugin;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Tells which classes are plug-ins, and of what kind. A kind is an interface of Isochron's that extends Plugin. */
final class Kinds {
    private Kinds() {}

    /** The class of this name, uninitialised, if it loads and is a {@link Plugin}. */
    static Optional<Class<? extends Plugin>> load(String name, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return Plugin.class.isAssignableFrom(type) ? Optional.of(type.asSubclass(Plugin.class)) : Optional.empty();
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }

    static Set<Class<?>> of(Class<?> type) {
        Set<Class<?>> kinds = new LinkedHashSet<>();
        if (type == Plugin.class || !Plugin.class.isAssignableFrom(type)) {
            return kinds;
        }
        if (type.isInterface() && type.getName().startsWith("io.isochron.")) {
            kinds.add(type);
        }
        if (type.getSuperclass() != null) {
            kinds.addAll(of(type.getSuperclass()));
        }
        Arrays.stream(type.getInterfaces()).forEach(parent -> kinds.addAll(of(parent)));
        return kinds;
    }

    /** False for what can only be a part of a plug-in: an abstract, private, local or anonymous class. */
    static boolean isOffered(Class<?> type) {
        return (type.getModifiers() & (Modifier.ABSTRACT | Modifier.PRIVATE)) == 0
                && !type.isAnonymousClass()
                && !type.isLocalClass();
    }

    static boolean hasPlainConstructor(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors()).anyMatch(made -> made.getParameterCount() == 0);
    }
}
