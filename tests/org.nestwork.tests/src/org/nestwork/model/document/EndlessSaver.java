package org.nestwork.model.document;

import java.nio.file.Path;
import org.nestwork.model.Network;
import org.nestwork.model.data.Field;
import org.nestwork.model.edit.Edits;

/** Edits and saves a document until it is killed. Every node's label is the number of the round. */
final class EndlessSaver {
  private EndlessSaver() {}

  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]);
    NetworkDocument document = NetworkDocument.open(file);
    Safekeeping.Slot slot = new Safekeeping(file.resolveSibling("spare")).newSlot();
    Network network = document.network();
    for (long round = Long.parseLong(network.getNodes().get(0).getLabel()) + 1; ; round++) {
      document.execute(
          Edits.setField(network, network.getNodes(), Field.LABEL, Long.toString(round)));
      if (!Boolean.parseBoolean(arguments[1])) {
        slot.update(document);
      } else {
        document.save(file);
      }
      System.out.println(round);
    }
  }
}
