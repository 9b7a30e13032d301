package org.baryform.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways in which time is measured. All results are in seconds. */
final class Timing {
    private Timing() {}

    /** The mean time of a call under JMH, in a fresh JVM with a fixed, pre-touched heap. */
    static double jmh(Class<?> type, String method, Size size, int heapMegabytes) throws RunnerException {
        return jmh(type, method, size, heapMegabytes, "-XX:+UseSerialGC");
    }

    static double jmh(Class<?> type, String method, Size size, int heapMegabytes, String collector)
            throws RunnerException {
        String heap = heapMegabytes + "m";
        return new Runner(new OptionsBuilder()
                        .include(type.getSimpleName() + "\\." + method + "$")
                        .param("size", size.toString())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(7)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", collector)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    /**
     * The best of three times for each of two measurements, which take turns. On a shared machine speed drifts within
     * minutes, and this keeps the drift out of their ratio.
     */
    static double[] inTurns(Callable<Double> first, Callable<Double> second) throws Exception {
        double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int round = 0; round < 3; round++) {
            best[0] = Math.min(best[0], first.call());
            best[1] = Math.min(best[1], second.call());
        }
        return best;
    }

    /** The median wall time of a whole process, after one run that counts only if there is no other. Its output goes to a file. */
    static double process(int runs, Path output, String... command) throws IOException, InterruptedException {
        return process(runs, "-Xmx256m", output, command);
    }

    static double process(int runs, String heap, Path output, String... command)
            throws IOException, InterruptedException {
        double[] seconds = new double[runs + 1];
        for (int i = 0; i <= runs; i++) {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().put("JAVA_OPTS", heap);
            long start = System.nanoTime();
            if (builder.start().waitFor() != 0) {
                throw new IllegalStateException(Arrays.toString(command) + " failed: " + Files.readString(output));
            }
            seconds[i] = (System.nanoTime() - start) * 1e-9;
        }
        Arrays.sort(seconds, 1, seconds.length);
        return seconds[Math.min(runs, 1 + runs / 2)];
    }
}
