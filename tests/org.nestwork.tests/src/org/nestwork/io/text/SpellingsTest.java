package org.nestwork.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5|POINT|1.5",
        "1,5|COMMA|1.5",
        "1,5|POINT|NaN",
        "1,234.5|POINT|1234.5",
        "1.234,5|COMMA|1234.5",
        "1 234,5|COMMA|1234.5",
        "−2|POINT|-2",
        "2e3|POINT|2000",
        ".5|POINT|0.5",
        "1e999|POINT|NaN",
        "3-4|POINT|NaN",
        "1f|POINT|NaN",
        "0,123|POINT|NaN"
      })
  void numbers(String text, Numbers.DecimalMark mark, double expected) {
    assertEquals(expected, Numbers.parse(text, mark));
  }

  @Property(seed = "4", tries = 200)
  void aFormattedNumberReadsBack(@ForAll double number) {
    assertEquals(number, Numbers.parse(Numbers.format(number), Numbers.DecimalMark.POINT), 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1787|1787",
        "1787-10|1787-10",
        "10/1787|1787-10",
        "October 1787|1787-10",
        "29.10.1787|1787-10-29",
        "10/29/1787|1787-10-29",
        "29 Oct 1787|1787-10-29",
        "Oct. 29th, 1787|1787-10-29",
        "29-Oct-1787|1787-10-29",
        "1er août 1950|1950-08-01",
        "1787/10/29|1787-10-29",
        "4/4/1950|1950-04-04",
        "1950-04-03 7:30 PM|1950-04-03T19:30:00",
        "1950-04-03T19:30:00.000+0200|1950-04-03T19:30:00+02:00",
        "03/04/1950|",
        "3/4/50|",
        "1950-02-30|",
        "1950-55|",
        "3-4|"
      })
  void datesKeepTheirPrecision(String text, String expected) {
    assertEquals(expected, Dates.parse(text, null));
  }

  @Property(seed = "4", tries = 100)
  void aDateIsAmbiguousExactlyWhenBothOrdersFit(
      @ForAll @IntRange(min = 1, max = 28) int day,
      @ForAll @IntRange(min = 1, max = 12) int month) {
    String text = day + "/" + month + "/1950";
    assertEquals(day <= 12 && day != month, Dates.isAmbiguous(text));
    assertEquals(
        LocalDate.of(1950, month, day).toString(), Dates.parse(text, Dates.Order.DAY_FIRST));
  }
}
