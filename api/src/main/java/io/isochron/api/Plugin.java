package io.isochron.api;

import java.util.List;

/**
 * What every extension has in common. Plug-ins are found through {@link java.util.ServiceLoader} under the interface
 * of their kind, need a public constructor without arguments, and are immutable: one instance serves many threads.
 */
public interface Plugin {
    /** The name by which users choose it, unique within its kind: lower case, with hyphens. */
    String name();

    /** One line for the list of plug-ins. */
    default String description() {
        return "";
    }

    /** The settings that it takes. Help and validation are made from these. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * A plug-in of the same kind with these settings. Only a scheme with parameters needs to override this.
     *
     * @param options already checked against {@link #parameters()}, with the defaults filled in
     */
    default Plugin with(Options options) {
        return this;
    }
}
