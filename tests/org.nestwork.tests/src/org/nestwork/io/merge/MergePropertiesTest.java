package org.nestwork.io.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nestwork.io.repertory.Repertories.open;
import static org.nestwork.io.repertory.Repertories.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.nestwork.io.repertory.Repertories;
import org.nestwork.model.Network;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edits;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class MergePropertiesTest {
  private static final List<String> TITLES =
      List.of("Rag", "Blues", "Suite", "A|B", "C\\n", "Café", "牡丹亭", "Tango", "Revue", "<&>");

  private Path folder;

  @BeforeProperty
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("nestwork");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("main.csv"));
    Files.deleteIfExists(folder.resolve("work.nestwork"));
    Files.delete(folder);
  }

  @Property(seed = "1")
  void refreshingAnUnchangedSourceLeavesTheFileAsItWas(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    NetworkDocument edited = open(write(rows(random)));
    edit(edited, random, true);
    edited.save(folder.resolve("work.nestwork"));
    NetworkDocument document = NetworkDocument.open(edited.file());
    Editing.refresh(document);
    assertEquals(Files.readString(edited.file()), text(document, folder));
  }

  @Property(seed = "2")
  void withoutEditsARefreshEqualsAFreshImport(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    NetworkDocument document = open(write(rows(random)));
    Path revised = write(rows(random));
    Editing.refresh(document);
    assertEquals(text(open(revised), folder), text(document, folder));
  }

  @Property(seed = "3")
  void anyCommandsUndoneRestoreTheOriginalAndRedoneTheResult(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    NetworkDocument document = open(write(rows(random)));
    String original = text(document, folder);
    edit(document, random, true);
    String result = text(document, folder);
    while (document.commands().canUndo()) {
      document.commands().undo();
    }
    assertEquals(original, text(document, folder));
    while (document.commands().canRedo()) {
      document.commands().redo();
    }
    assertEquals(result, text(document, folder));
  }

  @Property(seed = "4")
  void sortingTheRowsAnewChangesNothing(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> rows = rows(random);
    NetworkDocument document = open(write(rows));
    edit(document, random, false);
    List<String> before = Editing.content(document, false);
    Collections.shuffle(rows, random);
    write(rows);
    assertEquals(List.of(), Editing.refresh(document));
    assertEquals(before, Editing.content(document, false));
  }

  @Property(seed = "5")
  void mergesSplitInAnyOrderGiveTheSourceBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> rows = rows(random);
    NetworkDocument document = open(write(rows));
    for (int i = 0; i < 4; i++) {
      Editing.merge(document, anyNode(document, random), anyNode(document, random));
    }
    rows.replaceAll(
        row -> random.nextBoolean() ? row : row(row.substring(0, row.indexOf(',')), random));
    Path revised = write(rows);
    Editing.refresh(document);
    while (!document.network().getDecisions().isEmpty()) {
      Editing.split(document, random.nextInt(document.network().getDecisions().size()));
    }
    assertEquals(Editing.content(open(revised), true), Editing.content(document, true));
  }

  private void edit(NetworkDocument document, Random random, boolean sourceChanges)
      throws IOException {
    Network network = document.network();
    for (int step = 0; step < 10 && !network.getNodes().isEmpty(); step++) {
      String id = anyNode(document, random);
      switch (random.nextInt(sourceChanges ? 10 : 9)) {
        case 0 -> Editing.set(document, id, Field.LABEL, "Edited " + step);
        case 1 ->
            Editing.set(document, id, "sources", random.nextBoolean() ? null : "line\r\nbreak");
        case 2 -> Editing.delete(document, id);
        case 3 ->
            Editing.add(
                document, random.nextBoolean() ? Kinds.WORK : "person", pick(TITLES, random));
        case 4 -> Editing.link(document, id, anyNode(document, random));
        case 5 -> Editing.pin(document, id);
        case 6 -> Editing.merge(document, id, anyNode(document, random));
        case 7 ->
            document.execute(
                Decisions.revoke(network, network.getDecisions().stream().limit(1).toList()));
        case 8 ->
            document.execute(Edits.delete(network, network.getLinks().stream().limit(1).toList()));
        default -> {
          write(rows(random));
          Editing.refresh(document);
        }
      }
    }
  }

  private static String anyNode(NetworkDocument document, Random random) {
    return pick(document.network().getNodes(), random).getId();
  }

  private static List<String> rows(Random random) {
    List<String> titles = new ArrayList<>(TITLES);
    Collections.shuffle(titles, random);
    return new ArrayList<>(
        titles.subList(0, 5 + random.nextInt(5)).stream()
            .map(title -> row(title, random))
            .toList());
  }

  private static String row(String title, Random random) {
    return String.join(
        ",",
        title,
        random.nextBoolean() ? "" : "Old " + title,
        random.nextBoolean() ? "" : pick(TITLES, random) + "; " + pick(TITLES, random),
        random.nextBoolean() ? "n/a" : pick(TITLES, random),
        "" + random.nextInt(3),
        "195" + random.nextInt(3),
        pick(List.of("", "Box", "7"), random));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Path write(List<String> rows) throws IOException {
    return Repertories.tab(folder, "main", Repertories.MAIN, rows.toArray(String[]::new));
  }
}
