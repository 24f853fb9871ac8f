package org.nestwork.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nestwork.core.Place;
import org.nestwork.io.sheets.Row;
import org.nestwork.io.text.Dates;
import org.nestwork.io.text.Numbers;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;

/** Decides how a table's columns are read, from all their cells, and says what stays ambiguous. */
final class ColumnTypes {
  private static final Set<String> LISTS = Set.of(Field.ALIASES, Field.YEARS);

  private final Table table;
  private final Building building;
  private final Map<Integer, ColumnSurvey> surveys = new LinkedHashMap<>();
  private final Map<Integer, ValueType> chosen = new HashMap<>();

  /**
   * Surveys the given columns, and the column of weights unless it is -1; a census may share the
   * pass.
   */
  ColumnTypes(Table table, List<Integer> columns, int weight, Census census, Building building) {
    this.table = table;
    this.building = building;
    TableOptions.types(building.options().text(TableOptions.TYPES))
        .forEach((name, type) -> chosen.put(table.lookUp(name), type));
    for (int column : columns) {
      surveys.put(
          column,
          new ColumnSurvey(
              column,
              chosen.get(column) == ValueType.NUMBER || chosen.get(column) == ValueType.INTEGER));
    }
    if (weight >= 0) {
      surveys.put(weight, new ColumnSurvey(weight, true));
    }
    if (!surveys.isEmpty() || census != null) {
      List<ColumnSurvey> all = List.copyOf(surveys.values());
      table.forEach(
          row -> {
            building.reading().checkCancelled();
            all.forEach(survey -> survey.see(row));
            if (census != null) {
              census.see(row);
            }
          });
    }
  }

  List<TypedColumn> of(List<Integer> columns) {
    return columns.stream().map(this::of).toList();
  }

  /** The decimal mark of a column of numbers. */
  Numbers.DecimalMark mark(int column) {
    ColumnSurvey survey = surveys.get(column);
    Set<Numbers.DecimalMark> evidence =
        survey.marks().isEmpty() ? across(ColumnSurvey::marks) : survey.marks();
    Row doubtful = survey.ambiguousNumber();
    return mark(
        table,
        evidence,
        doubtful == null ? null : doubtful.text(column),
        doubtful == null ? null : doubtful.place(column),
        building);
  }

  /**
   * The decimal mark that the user chose or the cells prove. Otherwise it is the one that goes with
   * the file's separator, and a number that depends on it is reported.
   */
  static Numbers.DecimalMark mark(
      Table table,
      Set<Numbers.DecimalMark> evidence,
      String doubtful,
      Place place,
      Building building) {
    if (building.options().has(TableOptions.DECIMAL)) {
      return Numbers.DecimalMark.valueOf(
          building.options().text(TableOptions.DECIMAL).toUpperCase(Locale.ROOT));
    }
    if (evidence.size() == 1) {
      return evidence.iterator().next();
    }
    boolean comma = table.isSemicolonSeparated() && doubtful != null && doubtful.contains(",");
    Numbers.DecimalMark mark = comma ? Numbers.DecimalMark.COMMA : Numbers.DecimalMark.POINT;
    if (doubtful != null && (doubtful.contains(",") || !table.isCommaSeparated())) {
      String read = Numbers.format(Numbers.parse(doubtful, mark));
      String other =
          Numbers.format(
              Numbers.parse(
                  doubtful, comma ? Numbers.DecimalMark.POINT : Numbers.DecimalMark.COMMA));
      building
          .reading()
          .report()
          .warn(
              "ambiguous-number",
              place,
              Building.quoted(doubtful)
                  + " may be "
                  + read
                  + " or "
                  + other
                  + ". Such numbers were read as "
                  + read
                  + "; to settle it, set the option decimal to point or comma.");
    }
    return mark;
  }

  private TypedColumn of(int column) {
    ColumnSurvey survey = surveys.get(column);
    ValueType type = chosen.getOrDefault(column, survey.type(Numbers.DecimalMark.POINT));
    boolean numeric = type == ValueType.INTEGER || type == ValueType.NUMBER;
    Numbers.DecimalMark mark = numeric ? mark(column) : Numbers.DecimalMark.POINT;
    if (!chosen.containsKey(column)) {
      type =
          LISTS.contains(table.name(column)) && type == ValueType.TEXT
              ? ValueType.LIST
              : survey.type(mark);
    }
    Dates.Order order = type == ValueType.DATE ? order(column) : null;
    if (survey.noValue() != null && type != ValueType.TEXT && type != ValueType.LIST) {
      building
          .reading()
          .report()
          .note(
              "no-value",
              survey.noValue().place(column),
              Building.quoted(survey.noValue().text(column))
                  + " and its like in the column "
                  + table.name(column)
                  + " were read as empty.");
    }
    if (!chosen.containsKey(column)) {
      suggestType(column, type, survey.stray());
    }
    String split = LinkMapping.splitOf(building.options());
    return new TypedColumn(
        column,
        table.name(column),
        type,
        mark,
        order,
        split.isEmpty() ? ";" : split,
        building.findings());
  }

  private void suggestType(int column, ValueType type, Row stray) {
    String name = table.name(column);
    if (type == ValueType.TEXT && stray != null) {
      building
          .reading()
          .report()
          .note(
              "column-of-text",
              stray.place(column),
              Building.quoted(stray.text(column))
                  + " is no number, so the column "
                  + name
                  + " is text; for numbers, set the option types to "
                  + name
                  + ":number.");
    }
    if (type == ValueType.INTEGER
        && table.key(column).matches(".*(date|datum|day)")
        && table.filled(column).stream().allMatch(TypedColumn::isDayCount)) {
      building
          .reading()
          .report()
          .warn(
              "ambiguous-date",
              table.sheet().place(),
              "The numbers in the column "
                  + name
                  + " may be a spreadsheet's count of days; to read them as dates, set the option types to "
                  + name
                  + ":date.");
    }
  }

  private Dates.Order order(int column) {
    if (building.options().has(TableOptions.DATES)) {
      return building.options().text(TableOptions.DATES).equals("day-first")
          ? Dates.Order.DAY_FIRST
          : Dates.Order.MONTH_FIRST;
    }
    ColumnSurvey survey = surveys.get(column);
    Set<Dates.Order> evidence =
        survey.orders().isEmpty() ? across(ColumnSurvey::orders) : survey.orders();
    if (evidence.size() == 1) {
      return evidence.iterator().next();
    }
    Row doubtful = survey.ambiguousDate();
    if (doubtful != null) {
      String text = doubtful.text(column);
      building
          .reading()
          .report()
          .warn(
              "ambiguous-date",
              doubtful.place(column),
              Building.quoted(text)
                  + " may be "
                  + Dates.parse(text, Dates.Order.DAY_FIRST)
                  + " or "
                  + Dates.parse(text, Dates.Order.MONTH_FIRST)
                  + ". Such dates were kept as written; to settle it, set the option dates to day-first or month-first.");
    }
    return null;
  }

  private <T> Set<T> across(Function<ColumnSurvey, Set<T>> evidence) {
    return surveys.values().stream()
        .flatMap(survey -> evidence.apply(survey).stream())
        .collect(Collectors.toSet());
  }
}
