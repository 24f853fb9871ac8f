package org.nestwork.analysis.run;

import java.util.HexFormat;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/** A digest of all that a measure depends on: not labels, positions or the order of elements. */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Snapshot snapshot, Setup setup) {
    String sideField = sideField(snapshot, setup.side());
    long[] ids = new long[snapshot.nodes().size()];
    long sum = 0;
    for (int v = 0; v < ids.length; v++) {
      NodeData node = snapshot.nodes().get(v);
      ids[v] = mix(0, node.id());
      sum += mix(mix(ids[v], node.kind()), node.text(sideField));
    }
    for (LinkData link : snapshot.links()) {
      long ends = mix(mix(ids[link.source()], link.directed() ? 1 : 2), ids[link.target()]);
      sum += mix(mix(ends, link.kind()), setup.weight() == null ? "" : link.text(setup.weight()));
    }
    return HexFormat.of().toHexDigits(sum);
  }

  private static String sideField(Snapshot snapshot, String side) {
    String named = side == null ? "" : side.split("=", 2)[0].strip();
    return snapshot.nodeFields().stream()
        .map(Field::name)
        .filter(named::equalsIgnoreCase)
        .findFirst()
        .orElse(Field.KIND);
  }

  private static long mix(long state, String text) {
    long mixed = mix(state, text.length());
    for (int i = 0; i < text.length(); i++) {
      mixed = mix(mixed, text.charAt(i));
    }
    return mixed;
  }

  private static long mix(long state, long value) {
    long mixed = (state + value + 1) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
  }
}
