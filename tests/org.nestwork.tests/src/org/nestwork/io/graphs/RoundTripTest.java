package org.nestwork.io.graphs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.NodeData;
import org.nestwork.tests.TestFiles;
import org.nestwork.tests.tables.RandomNetworks;
import org.nestwork.tests.tables.Read;
import org.nestwork.tests.tables.Scratch;

class RoundTripTest {
  @Property(seed = "4", tries = 40)
  void everythingSurvivesTheGraphFormats(@ForAll long seed) {
    Read network = RandomNetworks.of(seed, true);
    for (String format : List.of("gexf", "graphml", "json", "graphology", "cytoscape")) {
      assertSame(network, Read.file(network.write(format).file()), format);
    }
  }

  @Property(seed = "4", tries = 40)
  void everythingSurvivesTheTables(@ForAll long seed) {
    Read network = RandomNetworks.of(seed, true);
    assertSame(network, Read.file(network.write("xlsx").file(), "repeats=parallel"), "xlsx");
    List<Path> files =
        List.of(network.write("csv-nodes").file(), network.write("csv", "for-excel=true").file());
    assertSame(network, Read.files(files, "repeats=parallel"), "csv");
  }

  @Property(seed = "4", tries = 40)
  void linksAndLabelsSurvivePajek(@ForAll long seed) {
    Read network = RandomNetworks.of(seed, true);
    Read.Written written = network.write("pajek", "two-mode=false");
    Read back = Read.file(written.file());
    assertEquals(bareLinks(network), bareLinks(back));
    assertEquals(
        !back.ids().equals(network.snapshot().nodes().stream().map(NodeData::label).toList()),
        written.messages().contains("changed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "json", "xlsx"})
  void aRepertoryKeepsItsCategoriesAndStyles(String format) {
    Read repertory = Read.file(TestFiles.root().resolve("samples/repertory.xlsx"));
    Read.Written written = repertory.write(format);
    assertArrayEquals(Scratch.bytes(written.file()), Scratch.bytes(repertory.write(format).file()));
    Function<Read, List<String>> works =
        read ->
            read.snapshot().nodes().stream()
                .map(
                    node ->
                        node.label()
                            + node.kind()
                            + node.group()
                            + node.text(Field.EVENTS)
                            + node.text(Field.YEARS)
                            + new TreeSet<>(node.aliases()))
                .toList();
    Read back = Read.file(written.file());
    assertEquals(works.apply(repertory), works.apply(back));
    assertEquals(repertory.snapshot().links(), back.snapshot().links());
  }

  private static void assertSame(Read expected, Read actual, String format) {
    assertEquals(expected.snapshot().nodes(), actual.snapshot().nodes(), format);
    assertEquals(expected.snapshot().links(), actual.snapshot().links(), format);
    assertEquals(List.of(), actual.warnings(), format);
  }

  private static List<String> bareLinks(Read read) {
    return read.snapshot().links().stream()
        .map(link -> link.source() + " " + link.target() + " " + link.directed() + link.weight())
        .sorted()
        .toList();
  }
}
