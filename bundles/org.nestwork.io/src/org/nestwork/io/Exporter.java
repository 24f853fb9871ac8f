package org.nestwork.io;

import java.io.IOException;
import org.nestwork.core.ExtensionPoint;

/** Writes one file format. The same input gives the same bytes. */
public interface Exporter {
  ExtensionPoint<Exporter> POINT =
      new ExtensionPoint<>("org.nestwork.io.exporters", "format", Exporter.class);

  /** Writes to {@code writing.out()}, and reports whatever the format cannot hold. */
  void write(Writing writing) throws IOException;
}
