package io.isochron.spark.internal;

import io.isochron.api.InputException;
import io.isochron.api.internal.support.Disk;
import io.isochron.engine.Isochron;
import io.isochron.engine.internal.table.Assembly;
import io.isochron.engine.internal.table.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A Spark application whose executors have all the code that a table needs. It starts when first asked for. */
final class Cluster implements AutoCloseable {
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private final String master;
    private final List<Path> plugins;
    private @Nullable JavaSparkContext context;

    Cluster(String master, List<Path> plugins) {
        this.master = master;
        this.plugins = plugins;
    }

    JavaSparkContext context(Isochron isochron) {
        if (context == null) {
            SparkConf conf = new SparkConf()
                    .setMaster(master)
                    .setIfMissing("spark.app.name", "Isochron")
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.ui.showConsoleProgress", "false");
            conf.set(EXECUTOR_OPTIONS, "--add-modules=jdk.incubator.vector " + conf.get(EXECUTOR_OPTIONS, ""));
            JavaSparkContext started = start(conf);
            context = started;
            ship(isochron, started);
        }
        return context;
    }

    private JavaSparkContext start(SparkConf conf) {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) { // Scala throws checked exceptions that it does not declare.
            throw new InputException("cannot start Spark on " + master + ": " + SparkWorkers.brief(e), e);
        }
    }

    private void ship(Isochron isochron, JavaSparkContext spark) {
        Set<Path> jars = new LinkedHashSet<>(Code.places(isochron));
        Stream.of(
                        Cluster.class,
                        Assembly.format(isochron).getClass(),
                        Assembly.format(isochron).library())
                .forEach(type -> Code.origin(type).ifPresent(jars::add));
        jars.addAll(plugins);
        Set<Path> names = new HashSet<>();
        for (Path jar : jars) {
            // A directory of classes is found only by executors in this process, which need nothing shipped.
            if (Files.isRegularFile(jar)) {
                spark.addJar((names.add(jar.getFileName()) ? jar : renamed(jar))
                        .toUri()
                        .toString());
            }
        }
    }

    /** Spark knows a jar by its name alone. */
    private static Path renamed(Path jar) {
        try {
            Path copy = Files.createTempFile("isochron-plugin-", ".jar");
            copy.toFile().deleteOnExit();
            return Files.write(copy, Files.readAllBytes(jar));
        } catch (IOException e) {
            throw Disk.failure("copy", jar, e);
        }
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
