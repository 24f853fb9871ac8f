package org.nestwork.core;

import java.util.List;
import java.util.Locale;

/**
 * One setting of a contribution, described as data so that dialogs and {@code --set} can be made
 * from it.
 *
 * @param defaultValue the value when none is given; null where it is then guessed or absent
 * @param choices the allowed values of a {@link Type#CHOICE}
 */
public record Option(
    String id,
    String label,
    String description,
    Type type,
    String defaultValue,
    List<String> choices) {
  /** What an option's text must look like. */
  public enum Type {
    TEXT,
    INTEGER,
    NUMBER,
    BOOLEAN,
    CHOICE
  }

  public Option {
    choices = List.copyOf(choices);
  }

  /** Returns a value in its standard spelling, or refuses it with a {@link UsageException}. */
  public String check(String value) {
    String bare = value.strip().toLowerCase(Locale.ROOT);
    return switch (type) {
      case TEXT -> value;
      case INTEGER -> require(bare.matches("-?\\d{1,18}"), bare, "a whole number");
      case NUMBER ->
          require(
              bare.matches("-?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d{1,2})?"),
              bare,
              "a number such as 1.5");
      case BOOLEAN ->
          switch (bare) {
            case "true", "yes", "on", "1" -> "true";
            case "false", "no", "off", "0" -> "false";
            default -> throw refusal(value, "true or false");
          };
      case CHOICE ->
          choices.stream()
              .filter(bare::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(() -> refusal(value, "one of " + String.join(", ", choices)));
    };
  }

  private String require(boolean valid, String value, String expected) {
    if (!valid) {
      throw refusal(value, expected);
    }
    return value;
  }

  private UsageException refusal(String value, String expected) {
    return new UsageException(
        "The option " + id + " must be " + expected + ", not \"" + value + "\".");
  }
}
