package org.nestwork.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read, wherever the tests were started from. */
public final class TestFiles {
  private TestFiles() {}

  /** The top folder of the project. */
  public static Path root() {
    Path folder = Path.of(System.getProperty("nestwork.root", "")).toAbsolutePath().normalize();
    while (!Files.isDirectory(folder.resolve("tests/org.nestwork.tests"))) {
      folder = folder.getParent();
      if (folder == null) {
        throw new IllegalStateException("Run inside the project, or set -Dnestwork.root");
      }
    }
    return folder;
  }

  /** A file or folder under {@code fixtures}, such as {@code "hugo/blog"}. */
  public static Path fixture(String path) {
    return existing(root().resolve("tests/org.nestwork.tests/fixtures").resolve(path));
  }

  /**
   * A file or folder of the reference data beside the project, such as {@code "data/repertory"}.
   * Without that data the calling test is skipped; with it, a wrong path fails the test.
   */
  public static Path shared(String path) {
    Path shared = root().resolveSibling("shared");
    assumeTrue(Files.isDirectory(shared), "the reference data is not beside the project");
    return existing(shared.resolve(path));
  }

  private static Path existing(Path path) {
    if (!Files.exists(path)) {
      throw new IllegalArgumentException("No such test file: " + path);
    }
    return path;
  }
}
