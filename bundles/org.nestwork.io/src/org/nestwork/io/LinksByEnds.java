package org.nestwork.io;

import org.nestwork.model.Link;
import org.nestwork.model.Node;

/**
 * Finds a link by its ends, kind and direction. With millions of links, a hash map's key and entry
 * objects would cost more time and memory than the links themselves.
 */
final class LinksByEnds {
  private static final int SPREAD = 0x9E3779B9;

  private Link[] links = new Link[16];
  private int[] hashes = new int[16];
  private int size;

  /** The link between these ends, in either order if it is undirected; or null. */
  Link get(Node source, Node target, String kind, boolean directed) {
    int hash = hash(source, target, kind);
    int mask = links.length - 1;
    for (int slot = hash & mask; hashes[slot] != 0; slot = slot + 1 & mask) {
      Link link = hashes[slot] == hash ? links[slot] : null;
      if (link != null
          && link.isDirected() == directed
          && link.getKind().equals(kind)
          && (link.getSource() == source && link.getTarget() == target
              || !directed && link.getSource() == target && link.getTarget() == source)) {
        return link;
      }
    }
    return null;
  }

  void add(Link link) {
    if (++size > links.length / 2) {
      Link[] oldLinks = links;
      int[] oldHashes = hashes;
      links = new Link[2 * oldLinks.length];
      hashes = new int[links.length];
      for (int i = 0; i < oldLinks.length; i++) {
        if (oldHashes[i] != 0) {
          put(oldHashes[i], oldLinks[i]);
        }
      }
    }
    put(hash(link.getSource(), link.getTarget(), link.getKind()), link);
  }

  private void put(int hash, Link link) {
    int mask = links.length - 1;
    int slot = hash & mask;
    while (hashes[slot] != 0) {
      slot = slot + 1 & mask;
    }
    hashes[slot] = hash;
    links[slot] = link;
  }

  /** The same in both directions, and never 0, which marks a free slot. */
  private static int hash(Node source, Node target, String kind) {
    int mixed = (source.hashCode() + target.hashCode() + kind.hashCode()) * SPREAD;
    return mixed >>> 15 ^ mixed | Integer.MIN_VALUE;
  }
}
