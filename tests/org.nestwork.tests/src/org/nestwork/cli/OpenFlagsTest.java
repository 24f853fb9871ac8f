package org.nestwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nestwork.tests.TestFiles;
import picocli.CommandLine;

class OpenFlagsTest {
  /** The workbench reads its flags itself, so that its start does not wait for picocli. */
  @Test
  void theWorkbenchTakesTheFlagsThatTheHelpLists() throws IOException {
    List<String> listed =
        new CommandLine(new OpenCommand())
            .getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.names()))
                .sorted()
                .toList();
    String parser =
        Files.readString(
            TestFiles.root()
                .resolve("bundles/org.nestwork.app/src/org/nestwork/app/OpenRequest.java"));
    assertEquals(
        listed,
        Pattern.compile("case \"(-[\\w-]+)\" ->")
            .matcher(parser)
            .results()
            .map(flag -> flag.group(1))
            .sorted()
            .toList());
  }
}
