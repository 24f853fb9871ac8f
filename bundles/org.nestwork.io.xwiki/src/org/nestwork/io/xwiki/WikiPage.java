package org.nestwork.io.xwiki;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.nestwork.core.Place;

/** One document of a wiki in one language, whichever source it came from. Text is never null. */
final class WikiPage {
  final Reference reference;
  final Place place;
  final List<String> tags = new ArrayList<>();
  final List<Mention> mentions = new ArrayList<>();
  String title = "";
  String description = "";
  String author = "";
  String creator = "";
  String created = "";
  String modified = "";
  String url = "";

  /** The language, if this is a translation of the document. */
  String translation = "";

  boolean hidden;
  boolean scripted;

  /** The syntax, if it is one whose links cannot be read. */
  String foreignSyntax = "";

  /** The line of its file on which the content starts, or 0. */
  int contentLine;

  WikiPage(Reference reference, Place place) {
    this.reference = reference;
    this.place = place;
  }

  void readContent(String content, String syntax) {
    if (syntax.isEmpty() || syntax.startsWith("xwiki/2.")) {
      WikiText text = new WikiText(content, "xwiki/2.0".equals(syntax));
      mentions.addAll(text.mentions());
      scripted = text.isScripted();
      description = Opening.of(content);
    } else if (!syntax.startsWith("plain/") && !content.isBlank()) {
      foreignSyntax = syntax;
    }
  }

  Place placeOf(Mention mention) {
    return contentLine == 0 ? place : Place.line(place.file(), contentLine + mention.line() - 1);
  }

  /** A moment given in epoch milliseconds or in ISO form, as ISO in UTC; otherwise empty. */
  static String moment(String written) {
    try {
      Instant moment =
          written.matches("-?\\d{1,15}")
              ? Instant.ofEpochMilli(Long.parseLong(written))
              : OffsetDateTime.parse(written.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
                  .toInstant();
      return Instant.ofEpochSecond(moment.getEpochSecond()).toString();
    } catch (DateTimeException e) {
      return "";
    }
  }
}
