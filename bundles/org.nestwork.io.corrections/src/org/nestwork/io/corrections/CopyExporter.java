package org.nestwork.io.corrections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Place;
import org.nestwork.core.UsageException;
import org.nestwork.core.Words;
import org.nestwork.io.Exporter;
import org.nestwork.io.Input;
import org.nestwork.io.Writing;
import org.nestwork.io.sheets.CorrectedCopy;

/** Writes a copy of a source's workbook or CSV file with the user's corrections in its cells. */
public final class CopyExporter implements Exporter {
  @Override
  public void write(Writing writing) throws IOException {
    List<Path> tables = new SourceFiles(writing.document()).tables();
    Path original = chosen(tables, writing.options().text("file"));
    refuseTarget(writing.file(), original, tables);
    CellChanges changes = new CellChanges(writing.document(), writing.monitor());
    Input input = new Input(List.of(original.toString()), Map.of());
    Map<Place, String> cells = new LinkedHashMap<>();
    for (CellChanges.Line line : changes.cells()) {
      if (line.file().path().equals(original)) {
        input = line.file();
        cells.put(line.place(), line.after());
      }
    }
    CorrectedCopy.write(input, cells, writing.out(), writing.report());
    writing.report().note("corrected", null, Words.count(cells.size(), "cell") + " corrected.");
    changes
        .byHand()
        .forEach(
            line ->
                writing
                    .report()
                    .warn("not-corrected", line.place(), "To do by hand: " + line.note()));
  }

  private static Path chosen(List<Path> tables, String name) {
    List<Path> matching =
        tables.stream()
            .filter(table -> name == null || name.isEmpty() || table.endsWith(name))
            .toList();
    if (tables.isEmpty()) {
      throw new NestworkException(
          "This network was not read from an Excel workbook or CSV file; export the list of corrections instead.");
    }
    if (matching.size() != 1) {
      throw new UsageException(
          "Say which file to copy, with --set file=NAME: one of "
              + tables.stream()
                  .map(table -> table.getFileName().toString())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return matching.get(0);
  }

  private static void refuseTarget(Path target, Path original, List<Path> tables)
      throws IOException {
    if (target == null) {
      return;
    }
    String ending =
        original
            .toString()
            .substring(original.toString().lastIndexOf('.'))
            .toLowerCase(Locale.ROOT);
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw new UsageException(
          "A copy of " + original.getFileName() + " needs a name that ends in " + ending + ".");
    }
    for (Path table : tables) {
      if (Files.exists(target) && Files.exists(table) && Files.isSameFile(target, table)) {
        throw new NestworkException(
            target.getFileName() + " is a source of this network; write to another file.");
      }
    }
  }
}
