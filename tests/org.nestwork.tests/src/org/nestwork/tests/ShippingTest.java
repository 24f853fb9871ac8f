package org.nestwork.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShippingTest {
  /** The build compiles any bundle that it finds, but ships only those that are listed. */
  @Test
  void everyBundleIsInAFeatureOrTheProduct() throws IOException {
    Path root = TestFiles.root();
    String lists =
        Files.readString(root.resolve("features/org.nestwork.feature/feature.xml"))
            + Files.readString(root.resolve("features/org.nestwork.ide/feature.xml"))
            + Files.readString(root.resolve("releng/product/nestwork.product"));
    try (Stream<Path> bundles = Files.list(root.resolve("bundles"))) {
      assertEquals(
          List.of(),
          bundles
              .filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF")))
              .map(bundle -> bundle.getFileName().toString())
              .filter(name -> !lists.contains("<plugin id=\"" + name + "\""))
              .toList());
    }
  }
}
