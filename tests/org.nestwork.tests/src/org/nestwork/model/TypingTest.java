package org.nestwork.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.core.NestworkException;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Typing;
import org.nestwork.model.data.Values;

class TypingTest {
  private static final Field YEARS = new Field(Field.YEARS, ValueType.LIST);

  @Provide
  Arbitrary<List<String>> items() {
    return Arbitraries.strings()
        .withChars("a; \\")
        .ofMinLength(1)
        .ofMaxLength(5)
        .list()
        .ofMaxSize(4);
  }

  @Property(tries = 300, seed = "3")
  void listsReadBackAsWritten(@ForAll("items") List<String> items) {
    assertEquals(items, Values.parse(ValueType.LIST, Values.format(items)));
  }

  @Test
  void yearsAreTypedAndShownAsRuns() {
    Object years = Typing.parse(YEARS, "1953, 1947-1949;1948");
    assertEquals(List.of(1947L, 1948L, 1949L, 1953L), years);
    assertEquals("1947–1949; 1953", Typing.show(YEARS, years));
  }

  @Test
  void aDecimalCommaIsReadUnlessItMayGroupThousands() {
    Field weight = new Field(Field.WEIGHT, ValueType.NUMBER);
    assertEquals(1.5, Typing.parse(weight, "1,5"));
    assertEquals(
        "Weight must be a number, such as 1.5, not \"1,500\".",
        assertThrows(NestworkException.class, () -> Typing.parse(weight, "1,500")).getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "events,integer,-1",
    "events,integer,99999999999",
    "date,date,1950-02-30",
    "date,date,03/04/1950",
    "years,list,1960-1950",
    "label,text,' '",
    "x,number,NaN"
  })
  void impossibleValuesAreRefused(String name, String type, String text) {
    assertThrows(
        NestworkException.class, () -> Typing.parse(new Field(name, ValueType.get(type)), text));
  }
}
