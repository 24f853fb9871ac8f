package org.nestwork.ui.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.core.Contribution;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.io.sheets.Workbook;
import org.nestwork.io.table.LinkMapping;
import org.nestwork.io.table.NodeMapping;
import org.nestwork.io.table.Plan;
import org.nestwork.io.table.Table;
import org.nestwork.io.table.TableOptions;
import org.nestwork.io.table.TableShape;
import org.nestwork.model.ValueType;

/**
 * How the main table is read with some settings.
 *
 * @param roles one for each column; none for a matrix
 * @param shown every option's value, whether the user set it or it was guessed
 */
record Preview(
    Plan plan, List<ColumnRole> roles, List<ValueType> types, Map<String, String> shown) {
  static Preview of(Contribution<Importer> importer, Input input) {
    Plan plan = new Plan(input, importer.options(input.settings()));
    Table table = plan.main().table();
    Map<String, String> shown = new HashMap<>();
    List<ColumnRole> roles = new ArrayList<>();
    TableShape shape = plan.main().shape();
    if (shape == TableShape.LINKS) {
      LinkMapping mapping = plan.links();
      shown.putAll(mapping.options(table));
      roles.addAll(Collections.nCopies(table.names().size(), ColumnRole.OF_LINK));
      mark(roles, List.of(mapping.direction()), ColumnRole.DIRECTION);
      mark(roles, mapping.ignored(), ColumnRole.IGNORED);
      mark(roles, mapping.sourceAttributes(), ColumnRole.OF_SOURCE);
      mark(roles, mapping.targetAttributes(), ColumnRole.OF_TARGET);
      mark(roles, List.of(mapping.linkKind()), ColumnRole.LINK_KIND);
      mark(roles, List.of(mapping.weight()), ColumnRole.WEIGHT);
      mark(roles, mapping.targets(), ColumnRole.TARGET);
      mark(roles, List.of(mapping.source()), ColumnRole.SOURCE);
    } else if (shape == TableShape.NODES) {
      NodeMapping mapping = plan.nodes();
      roles.addAll(Collections.nCopies(table.names().size(), ColumnRole.OF_NODE));
      mark(roles, List.of(mapping.kind()), ColumnRole.NODE_KIND);
      mark(roles, mapping.ignored(), ColumnRole.IGNORED);
      mark(roles, List.of(mapping.label()), ColumnRole.LABEL);
      mark(roles, List.of(mapping.id()), ColumnRole.ID);
    }
    shown.put(TableOptions.SHAPE, shape.id());
    shown.put(
        TableOptions.HEADER_ROW,
        table.header() == null ? "0" : Integer.toString(table.header().number()));
    for (Workbook workbook : plan.workbooks()) {
      if (workbook.textSettings() != null && workbook.sheets().contains(table.sheet())) {
        shown.put(TableOptions.ENCODING, workbook.textSettings().encoding());
        shown.put(TableOptions.SEPARATOR, workbook.textSettings().separator());
      }
    }
    shown.putAll(input.settings());
    Map<String, ValueType> chosen = TableOptions.types(input.settings().get(TableOptions.TYPES));
    List<ValueType> types =
        IntStream.range(0, roles.size())
            .mapToObj(
                column -> chosen.getOrDefault(table.names().get(column), table.guessType(column)))
            .toList();
    return new Preview(plan, roles, types, shown);
  }

  Table table() {
    return plan.main().table();
  }

  TableShape shape() {
    return plan.main().shape();
  }

  private static void mark(List<ColumnRole> roles, List<Integer> columns, ColumnRole role) {
    columns.stream().filter(column -> column >= 0).forEach(column -> roles.set(column, role));
  }
}
