import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Completes the products that Tycho installed: moves the one for this machine to a fixed folder and
 * any others to {@code target/platforms}, adds the start scripts, and writes {@code
 * cli/nestwork.jar}, whose manifest lists the jars that the command line runs on without OSGi.
 */
public final class FinishProduct {
  private static final String SIGNATURE = "META-INF/[^/]*\\.(SF|RSA|DSA|EC)";

  private FinishProduct() {}

  /** Takes the folder to create. The working directory is {@code releng/product}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Path.of(args[0]);
    deleteTree(home);
    Path platforms = Path.of("target/platforms");
    deleteTree(platforms);
    Files.createDirectories(platforms);
    Path products = Path.of("target/products/org.nestwork");
    for (Path installation : installations(products)) {
      Path environment = products.relativize(installation);
      String platform = environment.getName(0) + "-" + environment.getName(2);
      finish(
          Files.move(
              installation, platform.equals(thisPlatform()) ? home : platforms.resolve(platform)));
    }
    Files.writeString(Path.of("target/this-platform"), thisPlatform());
    listClasses(home.resolve("cli"));
  }

  private static String thisPlatform() {
    String system = System.getProperty("os.name");
    return (system.startsWith("Mac") ? "macosx" : system.startsWith("Windows") ? "win32" : "linux")
        + "-"
        + System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  private static void finish(Path home) throws IOException {
    // The product does not update itself, and p2's records name the folders of this machine.
    for (String unused : List.of("p2", "features", "artifacts.xml")) {
      deleteTree(home.resolve(unused));
    }
    for (Path file : list(Path.of("files"))) {
      Files.copy(file, home.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path cli = Files.createDirectory(home.resolve("cli"));
    List<String> classPath = new ArrayList<>();
    for (Bundle bundle : headlessBundles(home.resolve("plugins"))) {
      for (Path jar : bundle.jars()) {
        classPath.add(cli.relativize(unsigned(jar, cli)).toString().replace('\\', '/'));
      }
    }
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.put(Attributes.Name.MAIN_CLASS, "org.nestwork.cli.Main");
    headers.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    new JarOutputStream(Files.newOutputStream(cli.resolve("nestwork.jar")), manifest).close();
  }

  private static void listClasses(Path cli) throws IOException, InterruptedException {
    Path loaded = Path.of("target/loaded-classes.txt");
    Process rehearsal =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-XX:DumpLoadedClassList=" + loaded,
                "-cp",
                cli.resolve("nestwork.jar").toString(),
                "src/Rehearsal.java",
                "../../samples/repertory.xlsx",
                "target/rehearsal")
            .inheritIO()
            .start();
    if (rehearsal.waitFor() != 0) {
      throw new IOException("The command line of the new product does not run");
    }
    // The compiler is in the list only because it ran the rehearsal from its source.
    Files.write(
        cli.resolve("classes.txt"),
        Files.readAllLines(loaded).stream()
            .filter(line -> !line.matches(".*(com/sun/(tools|source)|javax/(lang|tools))/.*"))
            .toList());
  }

  private static List<Path> installations(Path products) throws IOException {
    try (Stream<Path> files = Files.walk(products)) {
      return files
          .filter(file -> file.endsWith("configuration/config.ini"))
          .map(file -> file.getParent().getParent())
          .toList();
    }
  }

  /** Nestwork's bundles that need no window, then all that they need in turn. */
  private static Set<Bundle> headlessBundles(Path plugins) throws IOException {
    List<Bundle> all = new ArrayList<>();
    for (Path path : list(plugins)) {
      all.add(Bundle.read(path));
    }
    List<Bundle> wanted = new ArrayList<>(all.stream().filter(Bundle::isHeadless).toList());
    Set<Bundle> found = new LinkedHashSet<>();
    for (int i = 0; i < wanted.size(); i++) {
      Bundle bundle = wanted.get(i);
      if (found.add(bundle)) {
        all.stream().filter(bundle::needs).forEach(wanted::add);
      }
    }
    return found;
  }

  /**
   * The jar, or a copy without its signature. Java checks signed jars at every start, cannot share
   * their classes, and refuses a package that two signers contribute to.
   */
  private static Path unsigned(Path jar, Path folder) throws IOException {
    try (ZipFile in = new ZipFile(jar.toFile())) {
      if (in.stream().noneMatch(entry -> entry.getName().matches(SIGNATURE))) {
        return jar;
      }
      Path copy = folder.resolve(jar.getFileName());
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
        for (ZipEntry entry : in.stream().toList()) {
          if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
            Manifest manifest = new Manifest(in.getInputStream(entry));
            manifest.getEntries().clear();
            out.putNextEntry(new ZipEntry(entry.getName()));
            manifest.write(out);
          } else if (!entry.getName().matches(SIGNATURE)) {
            out.putNextEntry(new ZipEntry(entry.getName()));
            in.getInputStream(entry).transferTo(out);
          }
        }
      }
      return copy;
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private record Bundle(Path path, Attributes headers) {
    static Bundle read(Path path) throws IOException {
      if (Files.isDirectory(path)) {
        try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
          return new Bundle(path, new Manifest(in).getMainAttributes());
        }
      }
      try (JarFile jar = new JarFile(path.toFile(), false)) {
        return new Bundle(path, jar.getManifest().getMainAttributes());
      }
    }

    String name() {
      return names("Bundle-SymbolicName").get(0);
    }

    boolean isHeadless() {
      return name().matches("org\\.nestwork\\.(?!(ui|app)\\b).*");
    }

    boolean needs(Bundle other) {
      return names("Require-Bundle").contains(other.name())
          || other.names("Export-Package").stream().anyMatch(names("Import-Package")::contains);
    }

    List<Path> jars() {
      return Files.isDirectory(path)
          ? names("Bundle-ClassPath").stream().map(path::resolve).toList()
          : List.of(path);
    }

    /** The names that a header lists, without their parameters and without optional ones. */
    private List<String> names(String header) {
      String value = headers.getValue(header);
      if (value == null) {
        return List.of();
      }
      String unquoted = value.replace("\"optional\"", "optional").replaceAll("\"[^\"]*\"", "");
      return Arrays.stream(unquoted.split(","))
          .filter(clause -> !clause.contains("resolution:=optional"))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }
}
