package org.nestwork.benchmarks.graph;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A result with the seconds that a run took: the median by the clock, and the mean on all
 * processors together.
 */
record Timed<T>(T result, double wall, double cpu) {
  static <T> Timed<T> of(int warmUps, int runs, Supplier<T> work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    for (int run = 0; run < warmUps; run++) {
      work.get();
    }
    long cpu = system.getProcessCpuTime();
    double[] wall = new double[runs];
    T result = null;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      result = work.get();
      wall[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(wall);
    return new Timed<>(result, wall[runs / 2], (system.getProcessCpuTime() - cpu) / 1e9 / runs);
  }
}
