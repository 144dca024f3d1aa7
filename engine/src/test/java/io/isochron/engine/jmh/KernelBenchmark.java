package io.isochron.engine.jmh;

import io.isochron.api.internal.service.Kernels;
import io.isochron.api.scheme.Hamiltonian;
import io.isochron.api.scheme.Nodes;
import io.isochron.api.scheme.Reconstruction;
import io.isochron.engine.Isochron;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds for each node of a line, in the vector kernels and in the scalar originals. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.NODES)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    static final int NODES = 800;

    /** Left and right derivatives along one axis. */
    @State(Scope.Thread)
    public static class Derivatives {
        @Param({"weno3", "weno5", "weno7", "weno9"})
        public String name;

        @Param({"vector", "scalar"})
        public String kernel;

        final double[] u = new double[NODES + 16];
        final double[][] out = new double[2][NODES];
        Reconstruction reconstruction;

        @Setup
        public void load() {
            Reconstruction scalar = Isochron.load().plugin(Reconstruction.class, name);
            reconstruction =
                    kernel.equals("scalar") ? scalar : kernels().twin(scalar).orElseThrow();
            Arrays.setAll(u, i -> Math.sin(0.01 * i));
        }
    }

    /** H and its gradient in 2D. */
    @State(Scope.Thread)
    public static class Values {
        @Param({"eikonal", "moving-fluid"})
        public String name;

        @Param({"vector", "scalar"})
        public String kernel;

        final Nodes nodes = new Nodes(2, 3, NODES);
        final double[][] p = new double[2][NODES];
        final double[][] gradient = new double[2][NODES];
        final double[] value = new double[NODES];
        Hamiltonian hamiltonian;

        @Setup
        public void load() {
            Hamiltonian scalar = Isochron.load().plugin(Hamiltonian.class, name);
            hamiltonian =
                    kernel.equals("scalar") ? scalar : kernels().twin(scalar).orElseThrow();
            for (double[] line : new double[][] {p[0], p[1], nodes.coefficient(0), nodes.coefficient(1)}) {
                Arrays.setAll(line, i -> 0.5 + 0.1 * Math.sin(i));
            }
        }
    }

    static Kernels kernels() {
        return Isochron.load().plugin(Kernels.class, "vector");
    }

    @Benchmark
    public double[][] reconstruction(Derivatives line) {
        line.reconstruction.differentiate(line.u, 8, NODES, 1, 0.01, 1e-6, line.out[0], line.out[1]);
        return line.out;
    }

    @Benchmark
    public double[] hamiltonian(Values line) {
        line.hamiltonian.evaluate(line.nodes, line.p, line.value, line.gradient);
        return line.value;
    }
}
