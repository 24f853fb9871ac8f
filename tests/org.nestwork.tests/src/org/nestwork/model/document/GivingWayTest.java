package org.nestwork.model.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.model.Network;
import org.nestwork.model.SmallNetworks;

class GivingWayTest {
  @Test
  void aCopyThatIsStoppedHalfwayLeavesTheEarlierOne(@TempDir Path folder) throws IOException {
    Path copy = Files.writeString(folder.resolve("copy.nestwork"), "earlier");
    Network network = SmallNetworks.random(1, 50, 50).network();
    AtomicInteger elements = new AtomicInteger();
    assertThrows(
        OperationCanceledException.class,
        () -> NetworkFile.save(network, copy, () -> elements.incrementAndGet() > 20));
    assertEquals(21, elements.get());
    assertEquals("earlier", Files.readString(copy));
    assertArrayEquals(new String[] {"copy.nestwork"}, folder.toFile().list());
  }
}
