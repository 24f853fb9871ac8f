package org.nestwork.io.hugo.built;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The parts of a page: its main part, the text within that, and what the theme puts around. */
final class Regions {
  private static final String TEXT_CLASSES =
      "[itemprop=articleBody], content, .post-content, .post__content, .post_content,"
          + " .post-body, .post_body, .entry-content, .article-content, .article-body, .article-entry, .e-content, .markdown-body";
  private static final Pattern CHROME_NAME =
      Pattern.compile(
          "(?i)(?<![a-z])(?<!has-|with-|no-)(side-?bar|widgets?|menu|nav(bar|igation)?|paginav|pag(er|ination|inator)|prev(ious)?|next|older|newer"
              + "|related|recent|popular|similar|(tag)?cloud|share|breadcrumbs?|toc|backlinks|see-?also|read-?next|translations?)(?![a-z])");
  private static final Set<String> CHROME_TAGS = Set.of("nav", "aside");

  private final Element scope;
  private final Element content;
  private final Element paragraphs;
  private final boolean exact;
  private final Set<Element> spine = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Element, Boolean> chrome = new IdentityHashMap<>();

  Regions(Document page, Element heading, Selectors selectors) {
    scope = scopeOf(page, heading);
    for (Element main : heading == null ? List.of(scope) : List.of(scope, heading)) {
      spine.add(main);
      spine.addAll(main.parents());
    }
    Element chosen = selectors.content() == null ? null : page.selectFirst(selectors.content());
    // The last of nested ones, since some themes give the whole article such a class too.
    Element named = null;
    for (Element each : scope.select(TEXT_CLASSES)) {
      boolean inner = named == null || each.parents().contains(named);
      named =
          inner && !isChrome(each) && (heading == null || !heading.parents().contains(each))
              ? each
              : named;
    }
    exact = chosen != null || named != null;
    content = chosen != null ? chosen : named != null ? named : scope;
    paragraphs = exact ? content : richest(scope);
    spine.add(paragraphs);
    spine.addAll(paragraphs.parents());
    chrome.clear();
  }

  /** The article or main part. */
  Element scope() {
    return scope;
  }

  /** The text, or where the theme does not mark that, the main part. */
  Element content() {
    return content;
  }

  boolean isContentExact() {
    return exact;
  }

  String opening() {
    return paragraphs.children().stream()
        .filter(child -> child.nameIs("p") && child.hasText())
        .map(Element::text)
        .findFirst()
        .orElse("");
  }

  /** Whether an element holds the title or the paragraphs, so that its name says nothing. */
  boolean isSpine(Element element) {
    return spine.contains(element);
  }

  /** Whether an element is in a sidebar, menu, pager or the card of another post. */
  boolean isChrome(Element element) {
    List<Element> unknown = new ArrayList<>();
    Element at = element;
    while (at != null && !isSpine(at) && !chrome.containsKey(at)) {
      unknown.add(at);
      at = at.parent();
    }
    boolean inChrome = chrome.getOrDefault(at, false);
    for (int i = unknown.size() - 1; i >= 0; i--) {
      Element each = unknown.get(i);
      inChrome =
          inChrome
              || CHROME_TAGS.contains(each.normalName())
              || CHROME_NAME.matcher(namesOf(each)).find();
      chrome.put(each, inChrome);
    }
    return inChrome;
  }

  /** As {@link #isChrome}, but an aside or nav within the article is the post's own. */
  boolean isChromeByName(Element element) {
    if (!scope.nameIs("article") || !element.parents().contains(scope)) {
      return isChrome(element);
    }
    return element.parents().stream()
        .takeWhile(above -> !isSpine(above))
        .anyMatch(above -> CHROME_NAME.matcher(namesOf(above)).find());
  }

  static String namesOf(Element element) {
    // A heading's id is made from the author's words.
    boolean heading = element.normalName().matches("h[1-6]");
    return element.attr("class") + " " + (heading ? "" : element.id()) + " " + element.attr("rel");
  }

  private static Element scopeOf(Document page, Element heading) {
    Element around = heading == null ? null : heading.closest("article");
    if (around != null) {
      return around;
    }
    Element main = page.selectFirst("main, [role=main]");
    List<Element> articles = (main == null ? page : main).getElementsByTag("article");
    if (articles.size() == 1
        && articles.get(0).selectFirst("p") != null
        && articles.get(0).closest("aside") == null) {
      return articles.get(0);
    }
    return main == null ? page.body() : main;
  }

  /** The element whose own paragraphs are longest. */
  private Element richest(Element within) {
    Map<Element, Integer> lengths = new IdentityHashMap<>();
    Element best = within;
    for (Element paragraph : within.getElementsByTag("p")) {
      if (!isChrome(paragraph)
          && paragraph.closest("footer, header") == null
          && lengths.merge(paragraph.parent(), paragraph.text().length(), Integer::sum)
              > lengths.getOrDefault(best, 0)) {
        best = paragraph.parent();
      }
    }
    return best;
  }
}
