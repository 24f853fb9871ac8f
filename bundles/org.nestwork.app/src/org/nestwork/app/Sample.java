package org.nestwork.app;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.nestwork.core.AtomicFile;
import org.osgi.framework.FrameworkUtil;

/** The fictional workbook that comes with the product. */
final class Sample {
  private Sample() {}

  /** A copy among the user's settings, which they may edit and refresh from. */
  static Path file() {
    Path copy =
        Platform.getStateLocation(FrameworkUtil.getBundle(Sample.class))
            .toPath()
            .resolve("Sample company.xlsx");
    if (!Files.exists(copy)) {
      AtomicFile.write(
          copy,
          out -> {
            try (InputStream in = Sample.class.getResourceAsStream("/samples/repertory.xlsx")) {
              Objects.requireNonNull(in, "The sample is missing from the product").transferTo(out);
            }
          });
    }
    return copy;
  }
}
