package org.nestwork.app.dropins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.nestwork.core.NestworkException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Adds the bundles in a folder to the running workbench. The command line reads the same folder.
 */
public final class Dropins {
  private Dropins() {}

  /** The folder that {@code NESTWORK_DROPINS} names, or {@code dropins} in the installation. */
  public static Path folder() {
    String named = System.getenv("NESTWORK_DROPINS");
    Location installation = Platform.getInstallLocation();
    return named != null && !named.isBlank()
        ? Path.of(named)
        : new File(installation.getURL().getPath(), "dropins").toPath();
  }

  /**
   * Installs the folder's jars for this run; the next start forgets them again.
   *
   * @return a sentence for each jar that cannot be used
   */
  public static List<String> install(Path folder) {
    BundleContext framework = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    List<String> problems = new ArrayList<>();
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (Path jar : jars(folder, problems)) {
      try (InputStream content = Files.newInputStream(jar)) {
        installed.put(framework.installBundle(jar.toUri().toString(), content), jar);
      } catch (IOException | BundleException e) {
        problems.add(jar.getFileName() + " cannot be added: " + e.getMessage());
      }
    }
    if (!installed.isEmpty()) {
      framework.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
    }
    installed.forEach(
        (bundle, jar) -> {
          if (bundle.getSymbolicName() == null) {
            problems.add(
                jar.getFileName() + " cannot be added: its manifest has no Bundle-SymbolicName.");
          } else if (bundle.getState() == Bundle.INSTALLED) {
            problems.add(jar.getFileName() + " cannot be added: " + whyUnresolved(bundle));
          }
        });
    return problems;
  }

  /** Only starting a bundle makes the framework say what it lacks. */
  private static String whyUnresolved(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      return "it needs a bundle that is not there.";
    } catch (BundleException e) {
      return e.getMessage().strip().replaceAll("\\s+", " ");
    }
  }

  private static List<Path> jars(Path folder, List<String> problems) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      problems.add(NestworkException.cannot("read", folder, e).getMessage());
      return List.of();
    }
  }
}
