package org.nestwork.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.nestwork.tests.TestFiles;

/** Keeps what only PDE reads in step with the bundles, since the Maven build would not notice. */
class EclipseProjectsTest {
  private static final Path ROOT = TestFiles.root();

  @Test
  void everyBundleIsAProjectWithItsSourcesAndJars() throws IOException {
    for (Plugin plugin : Plugin.all()) {
      Path folder = plugin.folder();
      if (!folder.startsWith(ROOT.resolve("bundles"))) {
        continue;
      }
      Document project = xml(folder.resolve(".project"));
      assertEquals(Plugin.PREFIX + plugin.name(), project.selectFirst("name").text());
      for (String link : project.select("locationURI").eachText()) {
        assertTrue(Files.exists(ROOT.resolve(link.replace("PARENT-2-PROJECT_LOC/", ""))), link);
      }
      Document classPath = xml(folder.resolve(".classpath"));
      assertEquals(
          entries(properties(folder.resolve("build.properties")).getProperty("source..")),
          classPath.select("[kind=src]").eachAttr("path"),
          plugin.name());
      assertEquals(
          entries(plugin.headers().getValue("Bundle-ClassPath")),
          classPath.select("[kind=lib]").eachAttr("path"),
          plugin.name());
      // Without this, Eclipse compiles for its own Java, and launches on Java 17.
      assertEquals(
          plugin.headers().getValue("Bundle-RequiredExecutionEnvironment"),
          "JavaSE-"
              + properties(folder.resolve(".settings/org.eclipse.jdt.core.prefs"))
                  .getProperty("org.eclipse.jdt.core.compiler.codegen.targetPlatform"));
    }
  }

  @Test
  void theLaunchConfigurationStartsTheProduct() throws IOException {
    Document launch = xml(ROOT.resolve("releng/Nestwork.launch"));
    Document product = xml(ROOT.resolve("releng/product/nestwork.product"));
    assertEquals(product.select("product").attr("id"), launch.select("[key=product]").val());
    assertEquals("false", launch.select("[key=default]").val(), "or it starts every bundle");
    assertEquals(
        product.select("features > feature").eachAttr("id"), ids(launch, "selected_features"));
    assertEquals(
        product.select("plugins > plugin").eachAttr("id"), ids(launch, "additional_plugins"));
  }

  @Test
  void extensionsHaveTheAttributesThatTheirSchemasRequire() throws IOException {
    Map<String, Document> schemas = new HashMap<>();
    List<Plugin> extending =
        Plugin.all().stream()
            .filter(plugin -> Files.exists(plugin.folder().resolve("plugin.xml")))
            .toList();
    for (Plugin plugin : extending) {
      for (Element point : xml(plugin.folder().resolve("plugin.xml")).select("extension-point")) {
        schemas.put(point.id(), xml(plugin.folder().resolve(point.attr("schema"))));
      }
    }
    assertFalse(schemas.isEmpty());
    for (Plugin plugin : extending) {
      for (Element element :
          xml(plugin.folder().resolve("plugin.xml"))
              .select("extension[point^=org.nestwork.] > *")) {
        String required = "element[name=" + element.tagName() + "] attribute[use=required]";
        for (String name :
            schemas.get(element.parent().attr("point")).select(required).eachAttr("name")) {
          assertTrue(element.hasAttr(name), element + " needs " + name);
        }
      }
    }
  }

  private static List<String> ids(Document launch, String key) {
    return launch.select("[key=" + key + "] > setEntry").stream()
        .map(entry -> entry.val().split(":")[0])
        .toList();
  }

  private static List<String> entries(String list) {
    return Stream.of(Objects.requireNonNullElse(list, "").split(","))
        .map(entry -> entry.strip().replaceFirst("/$", ""))
        .filter(entry -> !entry.isEmpty() && !entry.equals("."))
        .toList();
  }

  private static Properties properties(Path file) throws IOException {
    Properties properties = new Properties();
    try (var in = Files.newInputStream(file)) {
      properties.load(in);
    }
    return properties;
  }

  private static Document xml(Path file) throws IOException {
    return Jsoup.parse(Files.readString(file), Parser.xmlParser());
  }
}
