package io.isochron.spark.internal;

import io.isochron.api.InputException;
import io.isochron.api.io.Provenance;
import io.isochron.engine.Isochron;
import io.isochron.engine.internal.table.Assembly;
import io.isochron.engine.internal.table.Fingerprint;
import io.isochron.engine.internal.table.Parts;
import io.isochron.engine.internal.table.Row;
import io.isochron.engine.internal.table.Runner;
import io.isochron.engine.internal.table.Table;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One task for each shot, so that each row is stored as it ends and a lost executor costs only its running shots. */
final class SparkWorkers implements Runner.Workers {
    private final Cluster cluster;

    SparkWorkers(Cluster cluster) {
        this.cluster = cluster;
    }

    @Override
    public void check(Isochron isochron, Table table) {
        if (!table.hamiltonian(isochron).isThreadSafe()) {
            String name = table.problem().hamiltonian();
            throw new InputException(
                    name.equals("javascript")
                            ? "a Hamiltonian in JavaScript cannot be sent to Spark. Write it in Java for --plugin,"
                                    + " or use the local runner"
                            : "hamiltonian \"" + name + "\" is not thread-safe, so it cannot run on Spark");
        }
    }

    @Override
    public void solve(
            Isochron isochron, Table table, @Nullable Parts parts, List<Integer> shots, Consumer<Row> finished) {
        JavaSparkContext spark = cluster.context(isochron);
        try {
            Site site = Site.of(isochron, table.fields() ? parts : null);
            Broadcast<Shots> shared = spark.broadcast(new Shots(new Shipment(table), site));
            JavaRDD<Row> rows = spark.parallelize(shots, shots.size())
                    .map(shot -> shared.value().shoot(shot));
            stream(spark, rows, shots.size(), finished);
            shared.destroy();
        } catch (Exception e) { // Scala throws checked exceptions that it does not declare.
            throw failure(e);
        }
    }

    /** Hands over the one row of each partition as it comes, on this thread: the scheduler's must not wait on a disk. */
    private static void stream(JavaSparkContext spark, JavaRDD<Row> rows, int count, Consumer<Row> finished)
            throws InterruptedException {
        BlockingQueue<Row> arrived = new LinkedBlockingQueue<>();
        List<Object> partitions =
                IntStream.range(0, count).<Object>mapToObj(i -> i).toList();
        SimpleFutureAction<BoxedUnit> job = spark.sc()
                .submitJob(
                        rows.rdd(),
                        new First(),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, row) -> {
                            arrived.add(row);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        try {
            while (!job.isCompleted() || !arrived.isEmpty()) {
                Row row = arrived.poll(100, TimeUnit.MILLISECONDS);
                if (row != null) {
                    finished.accept(row);
                }
            }
        } finally {
            if (!job.isCompleted()) {
                job.cancel();
            }
        }
        job.value().get().get();
    }

    private static final class First implements Function1<Iterator<Row>, Row>, Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public Row apply(Iterator<Row> partition) {
            return partition.next();
        }
    }

    @Override
    public void assemble(Isochron isochron, Assembly assembly) {
        JavaSparkContext spark = cluster.context(isochron);
        Site site = Site.of(isochron, assembly.parts());
        Shipment shipment = new Shipment(assembly.table());
        Fingerprint fingerprint = assembly.fingerprint();
        String script = assembly.provenance().script();
        Map<String, Object> params = Map.copyOf(assembly.provenance().params());
        try {
            Broadcast<List<Row>> rows = spark.broadcast(new ArrayList<>(assembly.rows()));
            spark.parallelize(List.of(0), 1).foreach(unused -> {
                Parts parts = Objects.requireNonNull(site.parts());
                new Assembly(shipment.table(), parts, rows.value(), fingerprint, new Provenance(script, params))
                        .run(site.isochron());
            });
            rows.destroy();
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** A refusal, here or on an executor, stays one. Anything else is the cluster's failure. */
    private static RuntimeException failure(Exception thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException refusal) {
                return refusal;
            }
        }
        return new UncheckedIOException("Spark failed: " + brief(thrown), new IOException(thrown));
    }

    /** Spark puts stack traces in its messages. */
    static String brief(Exception thrown) {
        return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString())
                .lines()
                .findFirst()
                .orElse(thrown.toString());
    }

    @Override
    public void close() {
        cluster.close();
    }
}
