package org.nestwork.io.table;

import java.io.File;
import java.util.Arrays;
import org.nestwork.core.Limit;
import org.nestwork.io.Input;
import org.nestwork.io.sheets.Row;

/**
 * Counts the nodes and links of a large table by their hashes alone, so that one past the limits is
 * refused in seconds and in little memory, before any of it is built.
 */
final class Census {
  /** Smaller files are built in less time than a refusal may take. */
  private static final long LARGE_BYTES = 4 << 20;

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final Input input;
  private final LinkMapping mapping;
  private final boolean ordered;
  private final boolean parallel;
  private final Hashes nodes = new Hashes();
  private final Hashes links = new Hashes();
  private long rowLinks;

  /** A census in which, unless {@code ordered}, A to B and B to A are one link. */
  Census(Input input, LinkMapping mapping, boolean ordered, boolean parallel) {
    this.input = input;
    this.mapping = mapping;
    this.ordered = ordered;
    this.parallel = parallel;
  }

  static boolean isWorthwhile(Input input) {
    return input.locations().stream().anyMatch(file -> new File(file).length() > LARGE_BYTES);
  }

  void see(Row row) {
    for (String sourceName : Cells.items(row.text(mapping.source()), mapping.split())) {
      long source = node(sourceName, mapping.source());
      for (int column : mapping.targets()) {
        for (String targetName : Cells.items(row.text(column), mapping.split())) {
          long target = node(targetName, column);
          long first = ordered ? source : Math.min(source, target);
          if (parallel || links.add(mixed(first) + source + target)) {
            check(Limit.LINKS, ++rowLinks);
          }
        }
      }
    }
  }

  private long node(String name, int column) {
    long hash = mapping.sharedKind() ? 0 : mixed(column);
    for (int i = 0; i < name.length(); i++) {
      hash = mixed(hash + name.charAt(i));
    }
    if (nodes.add(hash)) {
      check(Limit.NODES, nodes.size);
    }
    return hash;
  }

  private void check(Limit limit, long count) {
    if (count > input.limits().get(limit)) {
      input.limits().check(limit, count, input.name());
    }
  }

  private static long mixed(long value) {
    long product = value * SPREAD;
    return product ^ product >>> Integer.SIZE;
  }

  /** A set of hashes without an object for each. */
  private static final class Hashes {
    private long[] slots = new long[16];
    private int size;

    boolean add(long hash) {
      if (size > slots.length / 2) {
        long[] old = slots;
        slots = new long[2 * old.length];
        Arrays.stream(old).filter(each -> each != 0).forEach(this::put);
      }
      boolean added = put(hash | 1);
      size += added ? 1 : 0;
      return added;
    }

    private boolean put(long hash) {
      int slot = (int) mixed(hash) & slots.length - 1;
      while (slots[slot] != 0 && slots[slot] != hash) {
        slot = slot + 1 & slots.length - 1;
      }
      boolean free = slots[slot] == 0;
      slots[slot] = hash;
      return free;
    }
  }
}
