package org.nestwork.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values of a contribution's options: what the user gave, checked, over the defaults. */
public final class Options {
  private final Map<String, String> given = new TreeMap<>();
  private final Map<String, String> values = new HashMap<>();

  /** Takes from {@code settings} what is described, and leaves the rest for other contributions. */
  public Options(List<Option> described, Map<String, String> settings) {
    for (Option option : described) {
      String value = settings.get(option.id());
      if (value != null) {
        given.put(option.id(), option.check(value));
      }
      values.put(option.id(), given.getOrDefault(option.id(), option.defaultValue()));
    }
  }

  /** Only what the user gave, by option id. */
  public Map<String, String> given() {
    return Collections.unmodifiableMap(given);
  }

  /** Whether the option has a value, given or by default. */
  public boolean has(String id) {
    return text(id) != null;
  }

  /** The value, or null where there is neither a given one nor a default. */
  public String text(String id) {
    if (!values.containsKey(id)) {
      throw new IllegalArgumentException("The option " + id + " is not described");
    }
    return values.get(id);
  }

  public long integer(String id) {
    return Long.parseLong(text(id));
  }

  public double number(String id) {
    return Double.parseDouble(text(id));
  }

  public boolean flag(String id) {
    return Boolean.parseBoolean(text(id));
  }
}
