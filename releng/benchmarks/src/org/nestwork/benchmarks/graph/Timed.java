package org.nestwork.benchmarks.graph;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/** A result with the mean seconds that a run took, by the clock and on all processors together. */
record Timed<T>(T result, double wall, double cpu) {
  static <T> Timed<T> of(int warmUps, int runs, Supplier<T> work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    for (int run = 0; run < warmUps; run++) {
      work.get();
    }
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    T result = null;
    for (int run = 0; run < runs; run++) {
      result = work.get();
    }
    return new Timed<>(
        result,
        (System.nanoTime() - wall) / 1e9 / runs,
        (system.getProcessCpuTime() - cpu) / 1e9 / runs);
  }
}
