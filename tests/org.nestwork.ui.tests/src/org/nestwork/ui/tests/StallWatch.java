package org.nestwork.ui.tests;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/** Measures from another thread how long the UI thread takes to answer. */
final class StallWatch implements AutoCloseable {
  /** With -Dnestwork.stalls=true, also prints where the thread was found during stalls. */
  private static final boolean TRACE = Boolean.getBoolean("nestwork.stalls");

  private static final long TRACE_AFTER_NANOS = 60_000_000;

  private final Map<String, Integer> places = new ConcurrentHashMap<>();
  private final AtomicLong longest = new AtomicLong();
  private final AtomicLong askedAt = new AtomicLong();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  StallWatch(Display display) {
    timer.scheduleWithFixedDelay(
        () -> {
          if (askedAt.compareAndSet(0, System.nanoTime())) {
            display.asyncExec(
                () ->
                    longest.accumulateAndGet(System.nanoTime() - askedAt.getAndSet(0), Math::max));
          } else if (TRACE && System.nanoTime() - askedAt.get() > TRACE_AFTER_NANOS) {
            places.merge(
                Stream.of(display.getThread().getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.nestwork"))
                    .limit(3)
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining(" < ")),
                1,
                Integer::sum);
          }
        },
        0,
        2,
        TimeUnit.MILLISECONDS);
  }

  long longestMillis() {
    return TimeUnit.NANOSECONDS.toMillis(longest.get());
  }

  @Override
  public void close() {
    timer.shutdownNow();
    places.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(5)
        .forEach(place -> System.out.println("    " + place));
  }
}
