package io.isochron.engine.internal.table;

import io.isochron.api.Plugin;
import io.isochron.engine.Isochron;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A service that decides where the shots of a table are solved. It has no say in what they give. */
public interface Runner extends Plugin {
    /**
     * Workers for all the tables of a run. It should start nothing costly before there is a shot to solve.
     *
     * @param master the address of a cluster, if the user gave one
     * @param jars the user's plug-ins
     */
    Workers open(@Nullable String master, List<Path> jars);

    /** Threads or machines. */
    interface Workers extends AutoCloseable {
        /** Throws an InputException if they cannot solve this table. */
        default void check(Isochron isochron, Table table) {}

        /**
         * Gives each shot to a {@link Shooter}, and each row, as soon as it is there, to {@code finished}, on any
         * thread. What that throws ends the work.
         */
        void solve(Isochron isochron, Table table, @Nullable Parts parts, List<Integer> shots, Consumer<Row> finished);

        /** Runs an assembly of whole fields on one of the workers. */
        void assemble(Isochron isochron, Assembly assembly);

        @Override
        default void close() {}
    }
}
