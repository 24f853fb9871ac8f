package org.nestwork.io.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells which entry of one version is which of another, where parallel links leave a choice. */
final class Pairing {
  private final Entry[] partners;
  private final List<Entry> extra = new ArrayList<>(0);

  /** Pairs entries with equal values first, and then the rest in order. */
  Pairing(List<Entry> base, List<Entry> others) {
    partners = new Entry[base.size()];
    List<Entry> rest = base.size() > 1 || others.size() > 1 ? pairEqual(base, others) : others;
    int next = 0;
    for (Entry other : rest) {
      while (next < partners.length && partners[next] != null) {
        next++;
      }
      if (next < partners.length) {
        partners[next] = other;
      } else {
        extra.add(other);
      }
    }
  }

  /** The partner of an entry of the base, or null. */
  Entry of(int index) {
    return partners[index];
  }

  /** The others that have no partner. */
  List<Entry> extra() {
    return extra;
  }

  private List<Entry> pairEqual(List<Entry> base, List<Entry> others) {
    Map<Map<String, String>, Deque<Integer>> free = new HashMap<>();
    for (int i = 0; i < base.size(); i++) {
      free.computeIfAbsent(base.get(i).fields(), fields -> new ArrayDeque<>()).add(i);
    }
    List<Entry> rest = new ArrayList<>();
    for (Entry other : others) {
      Deque<Integer> equal = free.get(other.fields());
      if (equal == null || equal.isEmpty()) {
        rest.add(other);
      } else {
        partners[equal.poll()] = other;
      }
    }
    return rest;
  }
}
