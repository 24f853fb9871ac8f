package org.nestwork.core;

import java.util.List;

/** A bound past which work is refused at once. {@code --set ID=NUMBER} raises it. */
public enum Limit {
  NODES("max-nodes", 200_000, "nodes"),
  LINKS("max-links", 2_000_000, "links"),
  UNPACKED_MEGABYTES("max-unpacked-mb", 1_024, "MB when unpacked"),
  RESPONSE_MEGABYTES("max-response-mb", 256, "MB in one answer"),
  DEPTH("max-depth", 200, "levels of nesting");

  private final Option option;
  private final String unit;

  Limit(String id, long standard, String unit) {
    this.unit = unit;
    String description = "Refuse anything with more than this many " + unit + ".";
    option =
        new Option(
            id,
            "Most " + unit,
            description,
            Option.Type.INTEGER,
            Long.toString(standard),
            List.of());
  }

  public Option option() {
    return option;
  }

  String unit() {
    return unit;
  }
}
