package org.nestwork.io.graphs.gexf;

import java.io.IOException;
import org.nestwork.io.Exporter;
import org.nestwork.io.Writing;

/** Writes GEXF 1.2, the latest version that NetworkX, Gephi and sigma.js all read. */
public final class GexfExporter implements Exporter {
  static final String CREATOR = "Nestwork";

  @Override
  public void write(Writing writing) throws IOException {
    new GexfWriter(writing).write();
  }
}
