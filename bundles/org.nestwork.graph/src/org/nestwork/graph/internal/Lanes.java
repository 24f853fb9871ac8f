package org.nestwork.graph.internal;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nestwork.graph.Progress;

/** Shares numbered tasks out among the cores so that the result is the same on any number. */
public final class Lanes {
  /** Fixed, because the order in which fractions are added must not depend on the machine. */
  private static final int SUMMING_LANES = 32;

  private static final int REPORTS = 200;

  private final int count;
  private final Progress progress;
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicReference<RuntimeException> failure = new AtomicReference<>();

  private Lanes(int count, Progress progress) {
    this.count = count;
    this.progress = progress;
  }

  /**
   * Runs tasks that each write only to places of their own.
   *
   * @param workers makes one worker, with its own scratch space, for each thread
   */
  public static void forEach(int count, Progress progress, Supplier<IntConsumer> workers) {
    Lanes lanes = new Lanes(count, progress);
    int block = Math.max(1, count / (4 * REPORTS));
    AtomicInteger next = new AtomicInteger();
    lanes.run(
        Math.min(count, threads()),
        lane -> {
          IntConsumer worker = workers.get();
          for (int from = next.getAndAdd(block); from < count; from = next.getAndAdd(block)) {
            int to = Math.min(count, from + block);
            for (int task = from; task < to; task++) {
              worker.accept(task);
            }
            lanes.finished(to - from);
          }
        });
  }

  /**
   * Runs tasks that add to an array, and returns the sum.
   *
   * @param workers makes a worker that adds to the given array
   */
  public static double[] sum(
      int count, int length, Progress progress, Function<double[], IntConsumer> workers) {
    Lanes lanes = new Lanes(count, progress);
    double[][] sums = new double[Math.min(count, SUMMING_LANES)][length];
    lanes.run(
        sums.length,
        lane -> {
          IntConsumer worker = workers.apply(sums[lane]);
          for (int task = lane; task < count; task += sums.length) {
            worker.accept(task);
            lanes.finished(1);
          }
        });
    double[] total = new double[length];
    for (double[] sum : sums) {
      Arrays.setAll(total, i -> total[i] + sum[i]);
    }
    return total;
  }

  private static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
  }

  /** Returns only when every lane has stopped, and throws the first failure as it was thrown. */
  private void run(int laneCount, IntConsumer lane) {
    IntStream.range(0, laneCount)
        .parallel()
        .forEach(
            index -> {
              try {
                finished(0);
                lane.accept(index);
              } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
              }
            });
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  private void finished(int tasks) {
    if (failure.get() != null || progress.isCancelled()) {
      throw new CancellationException();
    }
    long now = done.addAndGet(tasks);
    if (now * REPORTS / count > (now - tasks) * REPORTS / count) {
      progress.report((double) now / count);
    }
  }
}
