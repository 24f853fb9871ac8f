package org.nestwork.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.text.Numbers;

/** What the text of a single cell may mean. */
final class Cells {
  private static final Set<String> NO_VALUE =
      Set.of(
          "na", "n/a", "#n/a", "#div/0!", "#value!", "#ref!", "#name?", "#num!", "nan", "null",
          "none", "-", "–", "—", "?", "unknown", "n.d.");
  private static final Set<String> MARKS = Set.of("x", "✓", "✔", "×", "•", "*", "y", "yes", "true");
  private static final Set<String> BLANKS = Set.of("", ".", "-", "–", "—", "n", "no", "false");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum|summe|gesamt");
  private static final int LONGEST_WORD = 7;

  private Cells() {}

  static boolean isNumber(String text) {
    return !Double.isNaN(Numbers.parse(text, Numbers.DecimalMark.POINT))
        || !Double.isNaN(Numbers.parse(text, Numbers.DecimalMark.COMMA));
  }

  /** Whether the text is a usual stand-in for a number or date that is not known. */
  static boolean isNoValue(String text) {
    return isAmong(NO_VALUE, text);
  }

  /** Whether the text heads a row or column of sums. */
  static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /** Whether the text ticks a cell of a matrix. */
  static boolean isMark(String text) {
    return isAmong(MARKS, text);
  }

  /** Whether the text leaves a cell of a matrix without a link. */
  static boolean isBlank(String text) {
    return isAmong(BLANKS, text);
  }

  /** The items of a cell, trimmed and without empty ones; an empty separator parts nothing. */
  static List<String> items(String text, String separator) {
    if (separator.isEmpty() || !text.contains(separator)) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    return Stream.of(text.split(Pattern.quote(separator)))
        .map(Row::trimmed)
        .filter(item -> !item.isEmpty())
        .distinct()
        .toList();
  }

  private static boolean isAmong(Set<String> words, String text) {
    return text.length() <= LONGEST_WORD && words.contains(text.toLowerCase(Locale.ROOT));
  }
}
