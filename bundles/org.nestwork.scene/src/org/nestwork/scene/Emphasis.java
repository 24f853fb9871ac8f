package org.nestwork.scene;

import java.util.BitSet;

/**
 * What stands out in a scene, by index. Do not change the sets.
 *
 * @param focus the node under the pointer or chosen by keyboard, or -1
 * @param lit the nodes that keep their colour while all others fade; empty if nothing fades
 */
public record Emphasis(BitSet selectedNodes, BitSet selectedLinks, int focus, BitSet lit) {
  public static final Emphasis NONE = new Emphasis(new BitSet(), new BitSet(), -1, new BitSet());

  public boolean fades() {
    return !lit.isEmpty();
  }
}
