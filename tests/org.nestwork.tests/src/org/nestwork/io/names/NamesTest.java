package org.nestwork.io.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Sailor's Rag|SAILOR’S\u00a0 rag",
        "Café|Cafe\u0301",
        "Rag-Time|Rag – Time",
        "Straße|STRASSE",
        "L'Ag'Ya|L´Ag`Ya",
        "ﬁre|Fire"
      })
  void caseSpacingQuotesDashesAndFormDoNotCount(String one, String other) {
    assertEquals(Names.key(one), Names.key(other));
  }

  @Test
  void accentsCount() {
    assertNotEquals(Names.key("Café"), Names.key("Cafe"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Café Zócalo|Cafe Zocalo|only accents differ",
        "Rag Time|Ragtime|spacing or punctuation differs",
        "The Lamplighter|Lamplighter|only the article differs",
        "The Lamplighter|Lamplighter, The|only the article differs",
        "Verdi, Giuseppe|Giuseppe Verdi|the same words in another order",
        "stories|story|singular and plural",
        "movies|movie|singular and plural",
        "cats|cat|singular and plural",
        "Drummer|Drmumer|two letters swapped",
        "River Waltz|Rixer Waltz|one letter differs",
        "Suite No. 1|Suitte No. 1|one letter more or less"
      })
  void likelyDuplicatesAreFoundWithTheirReason(String one, String other, String reason) {
    List<Duplicates.Pair> pairs = Duplicates.among(List.of(one, "Something else", other));
    assertEquals(List.of(reason), pairs.stream().map(pair -> pair.likeness().reason()).toList());
    assertEquals(2, pairs.get(0).second());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Suite No. 1|Suite No. 2",
        "Henry VI|Henry VII",
        "Programme A|Programme B",
        "Revue 1948|Revue 1984",
        "Opus 1.12|Opus 11.2",
        "cart|card",
        "C++|C#",
        "?|!",
        "Chapter 1 of 2|Chapter 2 of 1"
      })
  void membersOfASeriesAndShortWordsAreNotDuplicates(String one, String other) {
    assertEquals(List.of(), Duplicates.among(List.of(one, other)));
  }

  @Test
  void suggestionsAreRankedAndNameEachTargetOnce() {
    NameIndex<Integer> index = new NameIndex<>();
    index.add("Ember Samba", 1);
    index.add("Ember Rumba", 2);
    index.addAlias("Ember Rhumba", 2);
    index.add("Paper Vigil", 3);
    List<Suggestion<Integer>> found = index.suggest("Ember Rumbe", 5, any -> true);
    assertEquals(2, found.get(0).target());
    assertEquals(1, found.stream().filter(each -> each.target() == 2).count());
    assertTrue(found.stream().noneMatch(each -> each.target() == 3));
    assertEquals(List.of(), index.suggest("Paper Vigl", 5, target -> target != 3));
  }

  @Test
  void signaturesFindWhatComparingAllPairsFinds() {
    Random random = new Random(5);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      StringBuilder name = new StringBuilder();
      random.ints(7 + random.nextInt(5), 'e', 'i').forEach(name::appendCodePoint);
      names.add(name.toString());
      names.add(name.deleteCharAt(random.nextInt(name.length())).toString());
    }
    Set<List<Integer>> expected = new HashSet<>();
    for (int second = 0; second < names.size(); second++) {
      for (int first = 0; first < second; first++) {
        if (Likeness.of(names.get(first), names.get(second))
            .filter(each -> each.score() >= Likeness.STRONG)
            .isPresent()) {
          expected.add(List.of(first, second));
        }
      }
    }
    Set<List<Integer>> found = new HashSet<>();
    Duplicates.among(names).forEach(pair -> found.add(List.of(pair.first(), pair.second())));
    assertTrue(expected.size() >= 150);
    assertEquals(expected, found);
  }
}
