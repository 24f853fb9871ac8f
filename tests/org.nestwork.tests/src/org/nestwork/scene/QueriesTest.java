package org.nestwork.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.core.Limits;
import org.nestwork.core.UsageException;
import org.nestwork.io.Draft;
import org.nestwork.model.Node;
import org.nestwork.model.SmallNetworks;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.document.NetworkDocument;

class QueriesTest {
  private final NetworkDocument site = site();

  private static NetworkDocument site() {
    Draft draft = new Draft("test", Limits.STANDARD);
    Node a = page(draft, "a", "Café Society", "1950-03-04", 12);
    Node b = page(draft, "b", "Rites de Passage", "1960", 3);
    page(draft, "c", "Rumba 牡丹亭", null, 10);
    draft.put(b, Field.ALIASES, List.of("Puberty Ritual"));
    draft.put(a, "First seen", "Paris");
    draft.addLink(a, draft.node(Kinds.TAG, "C++"), Kinds.TAG, true);
    draft.addLink(b, draft.node(Kinds.TAG, "C"), Kinds.TAG, true);
    draft.addLink(a, b, Kinds.LINK, true);
    return SmallNetworks.document(draft);
  }

  private static Node page(Draft draft, String id, String label, String date, long events) {
    Node page = draft.node(Kinds.PAGE, id);
    draft.put(page, Field.LABEL, label);
    draft.put(page, Field.DATE, date);
    draft.put(page, "events", events);
    return page;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CAFE|a",
        "ritual|b",
        "rit*|b",
        "rhumba~|c",
        "\"de passage\"|b",
        "\"passage puberty\"|",
        "\"rites passage\"|",
        "\"rites passage\"~1|b",
        "\"passage puberty\"~9|",
        "牡丹|c",
        "rites cafe|",
        "rites OR cafe|a b",
        "kind:page AND events:[10 TO *]|a c",
        "events:{3 TO 12}|c",
        "events:3|b",
        "tag:c|b",
        "tag:\"c++\"|a",
        "kind:page -tag:*|c",
        "-kind:tag|a b c",
        "kind:page AND (-rumba)|a b",
        "date:1950|a",
        "date:[1951 TO 1960]|b",
        "date:[* TO 1950]|a",
        "year:[1955 TO *]|b",
        "kind:page backlinks:0|a c",
        "first_seen:paris|a",
        "title:society|a",
        "events:*|a b c",
        "*:*|C C++ a b c"
      })
  void findsWhatSolrUsersExpect(String query, String ids) {
    assertEquals(
        ids == null ? Set.of() : Set.of(ids.split(" ")),
        SmallNetworks.left(site, filter -> filter.setQuery(query)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "colour:red|names the field \"colour\"",
        "events:many|\"many\" is not one",
        "events:1*|ask for a range",
        "(cafe|ends too early",
        "cafe AND AND x|unexpected \"AND\" at character 10",
        "\"cafe|not closed",
        "/[/|cannot be used"
      })
  void saysWhatIsWrong(String query, String part) {
    String message =
        assertThrows(UsageException.class, () -> Queries.matching(site.snapshot(), query))
            .getMessage();
    assertTrue(message.contains(part), message);
  }

  @Property(tries = 400, seed = "4")
  void anyTextIsAnsweredOrRefused(
      @ForAll
          @Chars({'a', '1', ' ', ':', '*', '~', '^', '(', ')', '[', ']', '"', '\\', '/', '-', '?'})
          @StringLength(min = 1, max = 7)
          String query) {
    try {
      assertTrue(Queries.matching(site.snapshot(), query).length() <= 5);
    } catch (UsageException e) {
      assertTrue(e.getMessage().startsWith("The "), e.getMessage());
    }
  }
}
