package org.nestwork.ui.sources;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestwork.io.Input;
import org.nestwork.model.Source;
import org.nestwork.model.document.NetworkFile;

/**
 * How a network's local sources stand on disk at one moment.
 *
 * @param lost the locations at which there is nothing
 * @param newest the time of the latest change to any file
 * @param digest changes with any file's name, size or time
 */
record SourceTimes(List<String> locations, List<String> lost, long newest, long digest) {
  private static final int DEEPEST = 20;
  private static final int MOST_FILES = 100_000;
  private static final Pattern IGNORED =
      Pattern.compile("[.~].*|node_modules|.*\\." + NetworkFile.EXTENSION);

  static SourceTimes of(List<Source> sources) {
    List<String> locations =
        sources.stream()
            .flatMap(source -> source.getLocations().stream())
            .filter(location -> !Input.isUrl(location))
            .toList();
    List<File> files = new ArrayList<>();
    locations.forEach(location -> gather(new File(location), DEEPEST, files));
    return new SourceTimes(
        locations,
        locations.stream().filter(location -> !new File(location).exists()).toList(),
        files.stream().mapToLong(File::lastModified).max().orElse(0),
        files.stream()
            .mapToLong(file -> Objects.hash(file, file.length(), file.lastModified()))
            .sum());
  }

  private static void gather(File file, int depth, List<File> files) {
    File[] children = file.listFiles((folder, name) -> !IGNORED.matcher(name).matches());
    if (children == null) {
      files.add(file);
    } else if (depth == DEEPEST
        || depth > 0 && files.size() < MOST_FILES && !Files.isSymbolicLink(file.toPath())) {
      Stream.of(children).forEach(child -> gather(child, depth - 1, files));
    }
  }
}
