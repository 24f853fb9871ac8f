package org.nestwork.io.corrections;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nestwork.core.Place;
import org.nestwork.io.Exporter;
import org.nestwork.io.Writing;
import org.nestwork.io.sheets.CsvWriter;

/** Writes the user's corrections as a CSV list of places with their old and new values. */
public final class ListExporter implements Exporter {
  @Override
  public void write(Writing writing) throws IOException {
    CellChanges changes = new CellChanges(writing.document(), writing.monitor());
    CsvWriter list = new CsvWriter(writing.out(), writing.file() != null);
    list.row(List.of("File", "Sheet", "Cell", "Old value", "New value", "Correction"));
    for (CellChanges.Line line :
        Stream.concat(changes.cells().stream(), changes.byHand().stream()).toList()) {
      Place place = line.place() == null ? Place.file(null) : line.place();
      list.row(
          Arrays.asList(
              place.url() == null ? place.file() : place.url(),
              place.sheet(),
              place.position(),
              line.before(),
              line.after(),
              line.note()));
    }
    list.finish(writing.report());
  }
}
