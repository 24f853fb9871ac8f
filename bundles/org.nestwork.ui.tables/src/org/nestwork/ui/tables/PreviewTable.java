package org.nestwork.ui.tables;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.nestwork.model.ValueType;
import org.nestwork.scene.Colors;
import org.nestwork.ui.widgets.Looks;

/** The user's own rows under each column's role and type. A click or the menu key changes those. */
final class PreviewTable {
  private static final int MOST_ROWS = 100;
  private static final int MOST_COLUMNS = 100;
  private static final int LONGEST_CELL = 120;
  private static final int WIDEST_COLUMN = 240;
  private static final double TINT = 0.16;
  private static final String ARROW = "  ▾";
  private static final Map<ValueType, String> TYPES =
      new EnumMap<>(
          Map.of(
              ValueType.TEXT,
              "Text",
              ValueType.INTEGER,
              "Whole number",
              ValueType.NUMBER,
              "Number",
              ValueType.BOOLEAN,
              "Yes or no",
              ValueType.DATE,
              "Date",
              ValueType.LIST,
              "List"));

  private final Table table;
  private final BiConsumer<Integer, ColumnRole> rolePicked;
  private final BiConsumer<Integer, ValueType> typePicked;
  private Preview preview;
  private Menu popup;

  PreviewTable(
      Composite parent,
      BiConsumer<Integer, ColumnRole> rolePicked,
      BiConsumer<Integer, ValueType> typePicked) {
    this.rolePicked = rolePicked;
    this.typePicked = typePicked;
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Looks.keepOwnColors(table);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 230).applyTo(table);
    table.addListener(SWT.MouseUp, event -> clicked(new Point(event.x, event.y)));
    Menu all = new Menu(table);
    all.addListener(SWT.Show, event -> fillWithEveryColumn(all));
    table.setMenu(all);
  }

  void show(Preview next) {
    table.setRedraw(false);
    List<String> names = next.table().names();
    int columns = Math.min(MOST_COLUMNS, names.size());
    boolean sameColumns = preview != null && preview.table().names().equals(names);
    preview = next;
    table.removeAll();
    // Keeping the columns keeps the place to which the user has scrolled.
    if (!sameColumns) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      new TableColumn(table, SWT.NONE).setText("Row");
      for (int i = 0; i < columns; i++) {
        int column = i;
        TableColumn header = new TableColumn(table, SWT.NONE);
        header.setText(names.get(i).replace("&", "&&"));
        header.addListener(SWT.Selection, event -> popUp(column));
      }
    }
    if (!preview.roles().isEmpty()) {
      addRow("Use as", columns, column -> preview.roles().get(column).label() + ARROW)
          .setFont(Looks.font(table, SWT.BOLD, 0));
      addRow(
              "Type",
              columns,
              column ->
                  preview.roles().get(column).isAttribute()
                      ? TYPES.get(preview.types().get(column)) + ARROW
                      : "")
          .setFont(Looks.font(table, SWT.ITALIC, 0));
    }
    preview.table().sample().stream()
        .limit(MOST_ROWS)
        .forEach(
            row ->
                addRow(
                    Integer.toString(row.number()),
                    columns,
                    column -> {
                      String text = row.text(column).replace('\n', ' ');
                      return text.length() > LONGEST_CELL
                          ? text.substring(0, LONGEST_CELL) + "…"
                          : text;
                    }));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST_COLUMN, column.getWidth() + 8));
    }
    table.setRedraw(true);
  }

  private TableItem addRow(String title, int columns, IntFunction<String> cell) {
    TableItem item = new TableItem(table, SWT.NONE);
    Color plain = table.getBackground();
    int background = plain.getRed() << 16 | plain.getGreen() << 8 | plain.getBlue();
    Color muted =
        Looks.color(
            Colors.mix(background, Colors.lightness(background) > 0.5 ? 0 : 0xffffff, 0.55));
    item.setText(0, title);
    item.setForeground(0, muted);
    for (int column = 0; column < columns; column++) {
      item.setText(column + 1, cell.apply(column));
      ColumnRole role =
          preview.roles().isEmpty() ? ColumnRole.OF_LINK : preview.roles().get(column);
      if (role.tint() >= 0) {
        item.setBackground(column + 1, Looks.color(Colors.mix(background, role.tint(), TINT)));
      } else if (role == ColumnRole.IGNORED) {
        item.setForeground(column + 1, muted);
      }
    }
    return item;
  }

  private void clicked(Point point) {
    TableItem item = table.getItem(point);
    for (int column = 1;
        item != null && table.indexOf(item) < 2 && column < table.getColumnCount();
        column++) {
      if (item.getBounds(column).contains(point)) {
        table.deselectAll();
        popUp(column - 1);
        return;
      }
    }
  }

  private void popUp(int column) {
    if (preview.roles().isEmpty()) {
      return;
    }
    if (popup != null) {
      popup.dispose();
    }
    popup = new Menu(table);
    fill(popup, column);
    popup.setVisible(true);
  }

  private void fillWithEveryColumn(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    for (int column = 0; column < Math.min(MOST_COLUMNS, preview.roles().size()); column++) {
      MenuItem item = new MenuItem(menu, SWT.CASCADE);
      item.setText(preview.table().names().get(column).replace("&", "&&"));
      item.setMenu(new Menu(item));
      fill(item.getMenu(), column);
    }
  }

  private void fill(Menu menu, int column) {
    ColumnRole current = preview.roles().get(column);
    for (ColumnRole role : ColumnRole.offered(preview.shape())) {
      addItem(menu, role.label(), role == current, () -> rolePicked.accept(column, role));
    }
    if (current.isAttribute()) {
      new MenuItem(menu, SWT.SEPARATOR);
      TYPES.forEach(
          (type, label) ->
              addItem(
                  menu,
                  label,
                  type == preview.types().get(column),
                  () -> typePicked.accept(column, type)));
    }
  }

  private static void addItem(Menu menu, String text, boolean current, Runnable pick) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(text);
    item.setSelection(current);
    item.addListener(SWT.Selection, event -> pick.run());
  }
}
