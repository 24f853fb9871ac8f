package org.nestwork.ui.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nestwork.core.NestworkException;
import org.nestwork.io.table.TableOptions;
import org.nestwork.io.table.TableShape;
import org.nestwork.model.ValueType;

/** The options that the user has set in the wizard. Whatever is not set stays a guess. */
final class Choices {
  private static final List<String> OF_FILE =
      List.of(
          TableOptions.SHEET,
          TableOptions.ENCODING,
          TableOptions.SEPARATOR,
          TableOptions.HEADER_ROW,
          TableOptions.SHAPE);

  private final Map<String, String> settings = new TreeMap<>();

  Map<String, String> settings() {
    return Map.copyOf(settings);
  }

  /** Sets an option, or with null leaves it to the guess. What depends on it is guessed anew. */
  void set(String option, String value) {
    int stage = OF_FILE.indexOf(option);
    if (stage >= 0) {
      settings.keySet().retainAll(OF_FILE.subList(0, stage));
    }
    settings.compute(option, (name, earlier) -> value);
  }

  /** Gives a column a role, or refuses if that would leave a needed role empty. */
  void setRole(Preview preview, int column, ColumnRole role) {
    List<ColumnRole> roles = new ArrayList<>(preview.roles());
    ColumnRole former = roles.get(column);
    boolean needed =
        List.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.ID).contains(former)
            && former != role
            && Collections.frequency(roles, former) == 1;
    int holder = roles.indexOf(role);
    if (needed && (holder < 0 || role.isAttribute() || role == ColumnRole.IGNORED)) {
      throw new NestworkException(
          "One column must be the "
              + former.label().toLowerCase(Locale.ROOT)
              + "; give that role to another column first.");
    }
    if (holder >= 0 && (needed || role.isSingle())) {
      ColumnRole plain =
          preview.shape() == TableShape.LINKS ? ColumnRole.OF_LINK : ColumnRole.OF_NODE;
      roles.set(holder, needed ? former : plain);
    }
    roles.set(column, role);
    List<String> names = preview.table().names();
    for (ColumnRole each : ColumnRole.offered(preview.shape())) {
      List<String> columns =
          IntStream.range(0, roles.size())
              .filter(i -> roles.get(i) == each)
              .mapToObj(names::get)
              .toList();
      if (each.option() != null) {
        settings.put(
            each.option(), each.isSingle() ? String.join("", columns) : TableOptions.list(columns));
      }
    }
    // Naming the columns would otherwise change what is guessed of them.
    boolean sameEnds = role != ColumnRole.SOURCE && role != ColumnRole.TARGET;
    for (String option :
        sameEnds ? List.of(TableOptions.KINDS, TableOptions.SPLIT) : List.of(TableOptions.SPLIT)) {
      settings.computeIfAbsent(option, preview.shown()::get);
    }
  }

  void setType(Preview preview, int column, ValueType type) {
    Map<String, ValueType> types = TableOptions.types(settings.get(TableOptions.TYPES));
    types.put(preview.table().names().get(column), type);
    settings.put(
        TableOptions.TYPES,
        TableOptions.list(
            types.entrySet().stream()
                .map(each -> each.getKey() + ":" + each.getValue().getLiteral())
                .toList()));
  }
}
