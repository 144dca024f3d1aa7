package io.isochron.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Looks for state that a plug-in shares between calls. A race can slip through, but a sound plug-in never fails. */
final class Threads {
    static final String ADVICE = "results change when calls overlap or repeat. One instance serves every thread, so"
            + " keep scratch arrays out of its fields";

    private static final int THREADS = 3;
    private static final int REPEATS = 200;

    private Threads() {}

    /** Whether each of a few numbered jobs gives the same numbers alone as beside the others. */
    static boolean agree(IntFunction<double[][]> job) {
        List<double[][]> alone = IntStream.range(0, THREADS).mapToObj(job).toList();
        Executor ownThread = work -> new Thread(work).start();
        List<CompletableFuture<Boolean>> runs = new ArrayList<>();
        for (int k = 0; k < THREADS; k++) {
            int number = k;
            runs.add(CompletableFuture.supplyAsync(
                    () -> IntStream.range(0, REPEATS)
                            .allMatch(unused -> Arrays.deepEquals(job.apply(number), alone.get(number))),
                    ownThread));
        }
        return runs.stream().map(CompletableFuture::join).reduce(true, Boolean::logicalAnd);
    }
}
