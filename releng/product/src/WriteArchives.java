import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.io.file.PathUtils;

/**
 * Packs the finished products into {@code target/archives}. On Linux, this machine's product is
 * packed once more with a Java of its own.
 */
public final class WriteArchives {
  private static final String MODULES =
      "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs";
  private static final Path ARCHIVES = Path.of("target/archives");

  private WriteArchives() {}

  /** Takes this machine's product and the version. The working directory is releng/product. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Path.of(args[0]);
    String here = Files.readString(Path.of("target/this-platform"));
    Map<String, Path> products = new TreeMap<>(Map.of(here, home));
    try (Stream<Path> others = Files.list(Path.of("target/platforms"))) {
      others.forEach(folder -> products.put(folder.getFileName().toString(), folder));
    }
    Files.createDirectories(ARCHIVES);
    for (Map.Entry<String, Path> product : products.entrySet()) {
      String platform = product.getKey();
      String name =
          "nestwork-"
              + args[1]
              + "-"
              + platform.replace("macosx", "macos").replace("win32", "windows");
      Map<String, Path> files = new TreeMap<>();
      add(files, "", product.getValue());
      add(files, "samples/", Path.of("../../samples"));
      files.put("cli/classes.txt", home.resolve("cli/classes.txt"));
      files.remove(platform.startsWith("win32") ? "nestwork" : "nestwork.cmd");
      if (platform.startsWith("linux")) {
        add(files, "", Path.of("linux"));
        files.put("nestwork.png", Path.of("../../bundles/org.nestwork.app/icons/nestwork-128.png"));
      }
      if (platform.startsWith("win32")) {
        zip(name, files);
      } else {
        tar(name, files);
      }
      if (platform.equals(here) && platform.startsWith("linux")) {
        add(files, "runtime/", runtime());
        tar(name + "-with-java", files);
      }
    }
  }

  private static void add(Map<String, Path> files, String prefix, Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(Files::isRegularFile)
          .forEach(
              file ->
                  files.put(prefix + folder.relativize(file).toString().replace('\\', '/'), file));
    }
  }

  private static Path runtime() throws IOException, InterruptedException {
    Path runtime = Path.of("target/runtime");
    if (Files.exists(runtime)) {
      PathUtils.deleteDirectory(runtime);
    }
    ToolProvider jlink =
        ToolProvider.findFirst("jlink").orElseThrow(() -> new IOException("This JDK has no jlink"));
    List<String> sharing =
        List.of(runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable");
    if (jlink.run(
                System.out,
                System.err,
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime.toString())
            != 0
        || new ProcessBuilder(sharing).inheritIO().start().waitFor() != 0) {
      throw new IOException("The Java runtime could not be linked");
    }
    return runtime;
  }

  private static void zip(String name, Map<String, Path> files) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(ARCHIVES.resolve(name + ".zip"))))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry("nestwork/" + file.getKey()));
        Files.copy(file.getValue(), zip);
      }
    }
  }

  private static void tar(String name, Map<String, Path> files) throws IOException {
    // Nearly all of it is jars, which more effort would not shrink.
    GzipParameters quick = new GzipParameters();
    quick.setCompressionLevel(Deflater.BEST_SPEED);
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new GzipCompressorOutputStream(
                new BufferedOutputStream(Files.newOutputStream(ARCHIVES.resolve(name + ".tar.gz"))),
                quick))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry("nestwork/" + file.getKey());
        entry.setSize(Files.size(file.getValue()));
        entry.setMode(Files.isExecutable(file.getValue()) ? 0755 : 0644);
        tar.putArchiveEntry(entry);
        Files.copy(file.getValue(), tar);
        tar.closeArchiveEntry();
      }
    }
  }
}
