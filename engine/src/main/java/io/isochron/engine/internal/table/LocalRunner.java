package io.isochron.engine.internal.table;

import io.isochron.api.InputException;
import io.isochron.engine.Isochron;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves one shot on each thread of this process. The calling thread is one of them. */
public final class LocalRunner implements Runner, Runner.Workers {
    @Override
    public String name() {
        return "local";
    }

    @Override
    public String description() {
        return "one source on each core of this machine";
    }

    @Override
    public Workers open(@Nullable String master, List<Path> jars) {
        if (master != null) {
            throw new InputException("--master needs --runner spark");
        }
        return this;
    }

    @Override
    public void solve(
            Isochron isochron, Table table, @Nullable Parts parts, List<Integer> shots, Consumer<Row> finished) {
        boolean shared = table.hamiltonian(isochron).isThreadSafe();
        int places = Shooter.places(table, (double) Runtime.getRuntime().maxMemory());
        int threads = shared ? Math.min(Math.min(isochron.threads(), places), shots.size()) : 1;
        // A solve that has the machine to itself may use all of it.
        Shooter shooter = new Shooter(threads > 1 ? isochron.withThreads(1) : isochron, table, parts);
        Queue<Integer> waiting = new ConcurrentLinkedQueue<>(shots);
        Litter litter = new Litter();
        Runnable work = () -> {
            try {
                for (Integer shot = waiting.poll(); shot != null; shot = waiting.poll()) {
                    finished.accept(shooter.shoot(shot));
                    litter.limit();
                }
            } finally {
                // After a failure the others store what they are solving, and start no more.
                waiting.clear();
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int k = 1; k < threads; k++) {
            running.add(CompletableFuture.runAsync(work, task -> new Thread(task, "isochron-table").start()));
        }
        running.add(CompletableFuture.runAsync(work, Runnable::run));
        try {
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void assemble(Isochron isochron, Assembly assembly) {
        assembly.run(isochron);
    }
}
