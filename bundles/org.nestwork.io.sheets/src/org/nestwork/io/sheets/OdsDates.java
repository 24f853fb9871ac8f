package org.nestwork.io.sheets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells OpenDocument's dates and times as {@link CellFormats} spells Excel's. */
final class OdsDates {
  private static final Pattern FIRST_OF_MONTH = Pattern.compile("((\\d\\d(\\d\\d))-\\d\\d)-01");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("PT([01]\\d|2[0-3])H(\\d\\d)M(\\d\\d)S");

  private OdsDates() {}

  /** "October 1950" is stored as the first of that month; what the cell shows tells them apart. */
  static String date(String stored, String shown) {
    String day = stored.replace("T00:00:00", "");
    Matcher first = FIRST_OF_MONTH.matcher(day);
    if (!first.matches()) {
      return day;
    }
    String year = first.group(2);
    if (shown.equals(year) && day.endsWith("-01-01")) {
      return year;
    }
    // "01 Oct" may be a day, so the short year 01 is not trusted.
    String anyYear = "(" + year + "|(?!01)" + first.group(3) + ")";
    boolean named = shown.matches("\\p{L}{3}\\D*" + anyYear + "\\D*|" + year + "\\W+\\p{L}{3}\\D*");
    boolean numbered = shown.matches("\\d\\d?\\W" + year + "|" + year + "\\D\\s?\\d\\d?\\D?");
    return named || numbered ? first.group(1) : day;
  }

  /** A time of day, or else the duration as the cell shows it. */
  static String time(String stored, String shown) {
    Matcher time = TIME_OF_DAY.matcher(stored);
    return time.matches() ? time.replaceFirst("$1:$2:$3") : shown;
  }
}
