package org.nestwork.io.support;

import java.util.HashMap;
import java.util.Map;

/** Hands out names that differ from each other, by numbering a repeated one: "Ann", "Ann (2)". */
public final class UniqueNames {
  private final Map<String, Integer> uses = new HashMap<>();

  public String add(String wanted) {
    String name = wanted;
    while (uses.putIfAbsent(name, 1) != null) {
      name = wanted + " (" + uses.merge(wanted, 1, Integer::sum) + ")";
    }
    return name;
  }
}
