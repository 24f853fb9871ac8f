package org.nestwork.io.hugo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nestwork.tests.sites.Site.assertMentions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.model.data.NodeData;
import org.nestwork.tests.sites.MadeUpSites;
import org.nestwork.tests.sites.Site;

class HugoBuiltTest {
  private static final String CLOUD =
      "<div class=tags><a href=/tags/go/>go (2)</a><a href=/tags/sea/>sea (1)</a><a href=/tags/old/>old</a></div>";

  @TempDir private Path folder;

  @Test
  void tellsACloudFromOwnTagsWithoutTermPages() throws IOException {
    Site site =
        Site.read(
            Site.write(
                folder,
                """
        == index.html
        <title>Log</title>CLOUD
        == posts/a/index.html
        <h1>Log</h1>CLOUD<article><h1>A</h1><aside><a rel=tag href=../../tags/go/>#Go <sup>2</sup></a></aside>
        <p><a href=/posts/café/>1</a> <a href="/posts/caf%C3%A9/">2</a> <a href=/was/>3</a></p><pre><a href=/gone/>x</a></pre></article>
        == posts/café/index.html
        <h1>Log</h1>CLOUD<article><h1>Café</h1><aside><a rel=tag href=/tags/go/>#Go <sup>2</sup></a><a rel=tag href=/tags/sea>sea</a></aside></article>
        == was/index.html
        <meta http-equiv=refresh content="0; url=/posts/café/">
        == posts/page/2/index.html
        <h1>Older</h1>CLOUD
        """
                    .replace("CLOUD", CLOUD)));
    assertEquals(
        List.of(
            "/posts/a/ link /posts/café/",
            "/posts/a/ tag /tags/go/",
            "/posts/café/ tag /tags/go/",
            "/posts/café/ tag /tags/sea/"),
        site.links());
    assertEquals(
        List.of("A", "Café", "Go", "sea"),
        site.network().nodes().stream().map(NodeData::label).toList());
    assertEquals(List.of(), site.findings("broken-link"));
  }

  @Test
  void takesTagsFromMetadataWhereNoneAreShown() throws IOException {
    Site site =
        Site.read(
            Site.write(
                folder,
                """
        == index.html
        == posts/a.html
        <meta property=og:type content=article><meta property=article:tag content="Sea Lanes"><meta name=keywords content="no">
        """));
    assertEquals(List.of("/posts/a.html tag /tags/sea-lanes/"), site.links());
  }

  @Test
  void obeysSelectors() throws IOException {
    Site.write(
        folder,
        """
        == index.html
        == a.html
        <h1>Log</h1><div class=x><b>First</b><i>Sea Lanes</i><u><a href=b.html>b</a></u><p><a href=/tags/no/>no</a></p></div>
        == b.html
        <h1>Log</h1><div class=x><b>Second</b><i><a href=/k/go/>go</a></i><u></u><p><a href=a.html>a</a></p></div>
        == posts/c/index.html
        <h1>Not chosen</h1>
        """);
    Site site =
        Site.read(
            folder,
            "post-selector=.x",
            "title-selector=.x b",
            "tag-selector=.x i",
            "content-selector=.x u");
    assertEquals(
        List.of("/a.html link /b.html", "/a.html tag /tags/sea-lanes/", "/b.html tag /k/go/"),
        site.links());
    assertEquals(
        List.of("First", "Second", "Sea Lanes", "go"),
        site.network().nodes().stream().map(NodeData::label).toList());
    assertMentions(Site.refusal(folder, "tag-selector=a[["), "tag-selector", "CSS selector");
  }

  @Test
  void givesTheSameNetworkAsTheSourcesOfAMadeUpSite() throws IOException {
    Site sources = Site.read(MadeUpSites.hugoSources(folder.resolve("sources"), 60));
    assertEquals(60 * 3, sources.links("link").size());
    assertEquals(
        sources.links(), Site.read(MadeUpSites.hugoBuilt(folder.resolve("built"), 60)).links());
  }

  @Test
  void aCloudOnOnlySomePostsGivesNoTags() throws IOException {
    StringBuilder listing =
        new StringBuilder(
            "== index.html\n== tags/sea/index.html\n<a href=/posts/0/>0</a>\n== tags/go/index.html\n");
    IntStream.range(0, 6).forEach(post -> listing.append("<a href=/posts/" + post + "/>x</a>\n"));
    for (int post = 0; post < 6; post++) {
      listing
          .append("== posts/" + post + "/index.html\n<article><h1>x</h1></article>")
          .append(
              post < 3
                  ? "<aside><a href=/tags/go/>go</a><a href=/tags/sea/>sea</a><a href=/tags/go/>go</a><a href=/tags/go/>go</a></aside>\n"
                  : "\n");
    }
    assertEquals(
        List.of("/posts/0/ tag /tags/sea/"),
        Site.read(Site.write(folder, listing.toString())).links().stream()
            .filter(link -> link.endsWith("/sea/"))
            .toList());
  }
}
