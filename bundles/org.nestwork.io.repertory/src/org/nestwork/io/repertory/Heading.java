package org.nestwork.io.repertory;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestwork.io.names.Names;

/** What a column of the workbook holds, told from the words of its header. */
enum Heading {
  WORK("works?( title| name)?"),
  DANCE("dances?( in dances?| title| name)?"),
  SHOW("shows?( title| name)?"),
  NAME("name|title"),
  ALIASES("also known as|a ?k ?a|alias(es)?"),
  CATEGORY("category"),
  PARTS("pieces?"),
  WHOLES("(part of )?(a )?larger works?"),
  APPEARS_IN("appears? in"),
  SOURCES("sources?"),
  EVENTS("((number|no|#) (of )?)?events( documented)?( as (an? )?(piece|container))?"),
  YEARS("years?( performed)?( as (an? )?(piece|container))?"),
  OTHER(".*");

  private static final Pattern REMARK = Pattern.compile("(?s)\\(.*?\\)|\\[.*?]");

  private final Pattern words;

  Heading(String words) {
    this.words = Pattern.compile(words);
  }

  static Heading of(String header) {
    // An East Asian keyboard types full-width brackets.
    String narrow = Normalizer.normalize(header, Normalizer.Form.NFKC);
    String plain = Names.plain(REMARK.matcher(narrow).replaceAll(" "));
    return Stream.of(values())
        .filter(each -> each.words.matcher(plain).matches())
        .findFirst()
        .orElse(OTHER);
  }
}
