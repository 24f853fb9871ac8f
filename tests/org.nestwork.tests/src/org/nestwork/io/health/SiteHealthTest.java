package org.nestwork.io.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nestwork.tests.sites.Site.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.core.Finding;
import org.nestwork.io.merge.Correction;
import org.nestwork.io.merge.Corrections;
import org.nestwork.io.merge.Decisions;
import org.nestwork.io.merge.Editing;
import org.nestwork.io.merge.Question;
import org.nestwork.io.merge.Questions;
import org.nestwork.io.repertory.Repertories;
import org.nestwork.model.document.NetworkDocument;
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

  @Test
  void suggestsOnceForAMissingWikiPageAndAsTheNamesViewDoes() throws IOException {
    Site site =
        wiki(
            page("A.WebHome", "[[Old.Opening hours]] [[other:X.Opening hours]]")
                + page("New.Opening hours", ""));
    assertEquals(
        List.of(List.of("New.Opening hours")),
        site.findings().stream()
            .map(Finding::suggestions)
            .filter(each -> !each.isEmpty())
            .toList());
    assertEquals(
        List.of("New.Opening hours"),
        Questions.in(site.document(), null).stream()
            .map(each -> each.best().orElseThrow().node())
            .toList());
  }

  @Test
  void aBlogsBrokenLinksAreQuestionsWhoseAnswersOutliveARefresh() throws IOException {
    Path blog =
        Site.write(
            folder.resolve("blog"),
            """
        == content/lighthouse.md
        [typo](/lighthuose-keepers/) [far](/far-away/)
        == content/lighthouse-keepers.md
        [itself](/lighthouse-keeper/)
        """);
    NetworkDocument document = Site.read(blog).document();
    int links = document.network().getLinks().size();
    Map<String, Question> open = new TreeMap<>();
    Questions.in(document, null).stream()
        .filter(each -> each.type() == Question.Type.BROKEN_LINK)
        .forEach(each -> open.put(each.label(), each));
    assertEquals(
        List.of("/far-away/", "/gone/", "/lighthouse-keeper/", "/lighthuose-keepers/"),
        List.copyOf(open.keySet()));
    document.execute(
        Decisions.accept(
            document.network(),
            open.values().stream()
                .filter(Question::isLikely)
                .collect(
                    Collectors.toMap(each -> each, each -> each.best().orElseThrow().node()))));
    document.execute(Decisions.reject(document.network(), List.of(open.get("/far-away/"))));
    assertEquals(List.of(), Editing.refresh(document));
    assertEquals(links + 1, document.network().getLinks().size());
    assertTrue(Repertories.links(document).contains("/lighthouse/ > /lighthouse-keepers/"));
    assertEquals(
        List.of("/gone/"),
        Questions.in(document, null).stream()
            .filter(each -> each.type() == Question.Type.BROKEN_LINK)
            .map(Question::label)
            .toList());

    Files.writeString(blog.resolve("content/lighthouse.md"), "[mended](/lighthouse-keepers/)");
    Editing.refresh(document);
    assertEquals(links + 1, document.network().getLinks().size());
  }

  @Test
  void aMovedPageIsFoundByItsParentsAndCorrectedByItsReference() throws IOException {
    NetworkDocument document =
        wiki(page("A.WebHome", "[[Old.Shop.Rules]]")
                + page("New.Club.Rules", "")
                + page("New.Shop.Rules", "")
                + page("A.Harbour", "")
                + page("A.Harbours", ""))
            .document();
    List<Question> questions = Questions.in(document, null);
    assertEquals(
        List.of(Question.Type.UNRESOLVED, Question.Type.DUPLICATE),
        questions.stream().map(Question::type).toList());
    assertEquals(List.of(), questions.stream().filter(Question::isLikely).toList());
    Editing.merge(document, questions.get(0).node(), questions.get(0).best().orElseThrow().node());
    assertEquals(
        List.of("New.Shop.Rules"),
        Corrections.of(document, null).stream().map(Correction::after).toList());
  }

  private Site wiki(String pages) throws IOException {
    return Site.read(Site.write(folder.resolve("wiki"), pages));
  }

  private static String page(String reference, String text) {
    return "== %s.xml\n<xwikidoc reference='%1$s'><content>%s</content></xwikidoc>\n"
        .formatted(reference, text);
  }
}
