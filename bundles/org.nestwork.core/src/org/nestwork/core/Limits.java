package org.nestwork.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The value of each {@link Limit} for one piece of work. */
public final class Limits {
  public static final List<Option> OPTIONS = Stream.of(Limit.values()).map(Limit::option).toList();
  public static final Limits STANDARD = new Limits(Map.of());

  private static final long BYTES_PER_ELEMENT = 1_100;
  private static final long MEGABYTE = 1 << 20;

  private final long[] values = new long[Limit.values().length];

  /** Reads the limits' own options from {@code settings} and ignores the others. */
  public Limits(Map<String, String> settings) {
    Options options = new Options(OPTIONS, settings);
    for (Limit limit : Limit.values()) {
      values[limit.ordinal()] = options.integer(limit.option().id());
    }
  }

  public long get(Limit limit) {
    return values[limit.ordinal()];
  }

  /** Refuses {@code subject}, such as a file's name, when {@code amount} is past the limit. */
  public void check(Limit limit, long amount, String subject) {
    if (amount > get(limit)) {
      throw new NestworkException(
          String.format(
              Locale.ROOT,
              "%s has more than %,d %s; to allow more, raise the option %s (--set %4$s=NUMBER).",
              subject,
              get(limit),
              limit.unit(),
              limit.option().id()));
    }
  }

  /** Refuses a number of nodes and links that is within the limits but would not fit the heap. */
  public static void checkMemory(long elements, String subject) {
    if (elements * BYTES_PER_ELEMENT > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory(subject);
    }
  }

  public static NestworkException outOfMemory(String subject) {
    return new NestworkException(
        String.format(
            Locale.ROOT,
            "%s is too large for the %,d MB of memory that Nestwork may use;"
                + " to allow more, start it with NESTWORK_OPTS=-Xmx8g (for 8 GB).",
            subject,
            Runtime.getRuntime().maxMemory() / MEGABYTE));
  }
}
