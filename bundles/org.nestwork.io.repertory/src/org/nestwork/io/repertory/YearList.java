package org.nestwork.io.repertory;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.io.names.Names;

/**
 * The years in a cell, such as {@code 1948; 1950–52}.
 *
 * @param unread the items that are not years
 */
record YearList(SortedSet<Integer> years, List<String> unread) {
  private static final int CENTURY = 100;
  private static final Pattern SPAN =
      Pattern.compile("([12]\\d{3})(?:(?:-|/|to)([12]\\d{3}|\\d\\d))?");
  private static final Pattern DATE =
      Pattern.compile("([12]\\d{3})(?:-\\d\\d-\\d\\d(?:t.*)?|\\.0+)");

  static YearList of(String text) {
    YearList list = new YearList(new TreeSet<>(), new ArrayList<>());
    for (String item : text.split("[;,\\n]|(?<=\\d{4})\\h+(?=\\d{4})")) {
      String key = Names.key(item).replace(" ", "");
      if (!key.isEmpty() && !WorkRows.isNone(item) && !list.add(key)) {
        list.unread.add(Names.tidy(item));
      }
    }
    return list;
  }

  private boolean add(String item) {
    Matcher date = DATE.matcher(item);
    Matcher span = SPAN.matcher(date.matches() ? date.group(1) : item);
    if (!span.matches()) {
      return false;
    }
    int first = Integer.parseInt(span.group(1));
    int last = span.group(2) == null ? first : Integer.parseInt(span.group(2));
    last += last < CENTURY ? first - first % CENTURY : 0;
    if (last < first || last - first > CENTURY) {
      return false;
    }
    IntStream.rangeClosed(first, last).forEach(years::add);
    return true;
  }
}
