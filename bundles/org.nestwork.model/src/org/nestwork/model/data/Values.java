package org.nestwork.model.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nestwork.model.ValueType;

/**
 * Field values and their standard spelling. A value is a String (text, or an ISO 8601 date of any
 * precision), Long, Double, Boolean or List. Lists hold Strings, except years, which are Longs. A
 * list is spelt "a; b", with a backslash before a semicolon, backslash or outer space in an item.
 */
public final class Values {
  private static final double LARGEST_EXACT = 1e15;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Values() {}

  public static ValueType typeOf(Object value) {
    if (value instanceof Long || value instanceof Integer) {
      return ValueType.INTEGER;
    }
    if (value instanceof Number) {
      return ValueType.NUMBER;
    }
    if (value instanceof Boolean) {
      return ValueType.BOOLEAN;
    }
    return value instanceof List<?> ? ValueType.LIST : ValueType.TEXT;
  }

  /** The narrowest type that holds values of both types. */
  public static ValueType wider(ValueType a, ValueType b) {
    if (a == b) {
      return a;
    }
    boolean numbers =
        a == ValueType.INTEGER && b == ValueType.NUMBER
            || a == ValueType.NUMBER && b == ValueType.INTEGER;
    return numbers ? ValueType.NUMBER : ValueType.TEXT;
  }

  /** The standard spelling: whole numbers have no ".0", and null is empty. */
  public static String format(Object value) {
    if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) < LARGEST_EXACT) {
      return Long.toString(number.longValue());
    }
    if (value instanceof List<?> items) {
      return items.stream().map(item -> escape(format(item))).collect(Collectors.joining("; "));
    }
    return value == null ? "" : value.toString();
  }

  /** Reads the standard spelling. Text that does not fit the type comes back as it is. */
  public static Object parse(ValueType type, String text) {
    try {
      return switch (type) {
        case INTEGER -> Long.valueOf(text);
        case NUMBER -> Double.valueOf(text);
        case BOOLEAN -> text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
        case LIST -> split(text);
        case TEXT, DATE -> text;
      };
    } catch (NumberFormatException e) {
      return text;
    }
  }

  /** Whether the text is a plain decimal number such as 2, -0.5 or 1e-3. */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
  }

  /** A list's items, a single value as one item, or nothing for null. */
  public static List<?> items(Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    return value == null ? List.of() : List.of(value);
  }

  private static String escape(String item) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < item.length(); i++) {
      char letter = item.charAt(i);
      if (letter == ';' || letter == '\\' || letter == ' ' && (i == 0 || i == item.length() - 1)) {
        escaped.append('\\');
      }
      escaped.append(letter);
    }
    return escaped.toString();
  }

  private static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    int kept = 0;
    for (int i = 0; i <= text.length(); i++) {
      char letter = i < text.length() ? text.charAt(i) : ';';
      if (letter == ';') {
        if (kept > 0) {
          items.add(item.substring(0, kept));
        }
        item.setLength(0);
        kept = 0;
      } else if (letter != ' ' || kept > 0) {
        boolean escaped =
            letter == '\\' && i + 1 < text.length() && "; \\".indexOf(text.charAt(i + 1)) >= 0;
        item.append(escaped ? text.charAt(++i) : letter);
        kept = letter == ' ' ? kept : item.length();
      }
    }
    return List.copyOf(items);
  }
}
