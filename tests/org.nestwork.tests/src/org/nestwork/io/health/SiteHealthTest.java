package org.nestwork.io.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nestwork.tests.sites.Site.assertMentions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.tests.sites.Site;

class SiteHealthTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeBlog() throws IOException {
    Site.write(
        folder.resolve("blog"),
        """
        == hugo.toml
        == content/a.md
        {"tags": ["harbour", "C", "C++"]}
        [b](/b/) [gone](/gone/)
        == content/b.md
        {"tags": ["harbour", "C", "C++"]}
        [a](/a/) [c](/c/)
        == content/c.md
        {"tags": ["harbours"]}
        [itself](/c/)
        == content/d.md
        [a](/a/)
        """);
  }

  private static List<String> found(Site site) {
    return site.findings().stream()
        .map(finding -> finding.severity() + " " + finding.code() + " " + finding.nodeId())
        .toList();
  }

  @Test
  void findsEachProblemOfABlogOnceAndAgainAfterSaving() {
    Site site = Site.read(folder.resolve("blog"));
    assertEquals(
        List.of(
            "WARNING broken-link /a/",
            "NOTE orphan /d/",
            "NOTE dead-end /c/",
            "NOTE untagged /d/",
            "NOTE single-use-tag /tags/harbours/",
            "NOTE similar-tags /tags/harbours/"),
        found(site));
    assertEquals(List.of("harbour"), site.findings("similar-tags").get(0).suggestions());
    site.document().save(folder.resolve("blog.nestwork"));
    assertEquals(site.findings(), Site.read(folder.resolve("blog.nestwork")).findings());
  }

  @Test
  void warnsAboutWhatTheOwnerChooses() {
    assertEquals(
        List.of("WARNING broken-link /a/", "WARNING orphan /d/", "WARNING untagged /d/"),
        found(Site.read(folder.resolve("blog"), "warn-about=orphan, untagged")).stream()
            .filter(line -> line.startsWith("WARNING"))
            .toList());
    assertMentions(
        Site.read(folder.resolve("blog"), "warn-about=orfans").findings().get(0).message(),
        "orfans",
        "dead-end");
  }

  @Test
  void checksAWikiByItsLinksAndNotItsTree() throws IOException {
    String page = "== %s.xml\n<xwikidoc reference='%1$s'>%s</xwikidoc>\n";
    String tags =
        "<object><className>XWiki.TagClass</className><property><tags><value>%s</value></tags></property></object>";
    Site site =
        Site.read(
            Site.write(
                folder.resolve("wiki"),
                page.formatted(
                        "A.WebHome",
                        "<content>[[A.Rules#top]] [[Rules]] [[other:X.Y]]</content>"
                            + tags.formatted("Café"))
                    + page.formatted("A.Rules", tags.formatted("cafe"))
                    + page.formatted("A.WebPreferences", "<hidden>true</hidden>")));
    assertEquals(
        List.of(
            "WARNING broken-link A.WebHome",
            "NOTE orphan A.WebHome",
            "NOTE dead-end A.Rules",
            "NOTE single-use-tag A.WebHome",
            "NOTE single-use-tag A.Rules",
            "NOTE similar-tags A.Rules"),
        found(site));
    assertEquals(List.of("A.Rules"), site.findings("broken-link").get(0).suggestions());
  }
}
