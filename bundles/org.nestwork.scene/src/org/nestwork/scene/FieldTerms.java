package org.nestwork.scene;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Values;

/**
 * The terms of one text field, node by node, as numbers in one array. Making and scanning it takes
 * a fraction of the time that a Lucene index takes to build, which every edit would outdate.
 */
final class FieldTerms {
  /** Ends each item of a list, so that no phrase runs on into the next. */
  private static final int BREAK = 0;

  private final Map<String, Integer> numberOf = new HashMap<>();
  private final List<String> vocabulary = new ArrayList<>(List.of(""));

  /** The terms of node v are {@code terms[start[v]..start[v + 1])}. */
  private final int[] start;

  private int[] terms;
  private int size;

  FieldTerms(Field field, Object[] values) {
    start = new int[values.length + 1];
    terms = new int[2 * values.length + 1];
    // A yes-or-no field that a node lacks is "no".
    Object absent = field.type() == ValueType.BOOLEAN ? Boolean.FALSE : null;
    Consumer<String> adder = this::add;
    for (int node = 0; node < values.length; node++) {
      for (Object item : Values.items(values[node] == null ? absent : values[node])) {
        Terms.split(field, Values.format(item), adder);
        append(BREAK);
      }
      start[node + 1] = size;
    }
  }

  BitSet having(String term) {
    BitSet wanted = new BitSet();
    if (numberOf.containsKey(term)) {
      wanted.set(numberOf.get(term));
    }
    return having(wanted);
  }

  BitSet having(ByteRunAutomaton pattern) {
    BitSet wanted = new BitSet();
    for (int term = BREAK + 1; term < vocabulary.size(); term++) {
      byte[] bytes = vocabulary.get(term).getBytes(StandardCharsets.UTF_8);
      if (pattern.run(bytes, 0, bytes.length)) {
        wanted.set(term);
      }
    }
    return having(wanted);
  }

  /** The nodes in which the words stand in this order, give or take {@code slop} moves. */
  BitSet havingPhrase(List<String> words, int slop) {
    int[] phrase = words.stream().mapToInt(word -> numberOf.getOrDefault(word, -1)).toArray();
    BitSet nodes = having(words.get(0));
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      boolean found = false;
      int from = start[node];
      for (int at = from; at < start[node + 1] && !found; at++) {
        if (terms[at] == BREAK) {
          found = holds(from, at, phrase, slop);
          from = at + 1;
        }
      }
      nodes.set(node, found);
    }
    return nodes;
  }

  private boolean holds(int from, int to, int[] phrase, int slop) {
    int reach = Math.min(slop, to - from + phrase.length);
    for (int first = from - phrase.length; first < to; first++) {
      if (holdsAt(first, from, to, phrase, reach)) {
        return true;
      }
    }
    return false;
  }

  /** Whether each word has a place of its own at most {@code reach} after where it belongs. */
  private boolean holdsAt(int first, int from, int to, int[] phrase, int reach) {
    int[] places = new int[phrase.length];
    for (int word = 0; word < phrase.length; word++) {
      int at = Math.max(from, first + word);
      for (int earlier = 0; earlier < word; earlier++) {
        at = phrase[earlier] == phrase[word] ? Math.max(at, places[earlier] + 1) : at;
      }
      int end = Math.min(to, first + word + reach + 1);
      while (at < end && terms[at] != phrase[word]) {
        at++;
      }
      if (at >= end) {
        return false;
      }
      places[word] = at;
    }
    return true;
  }

  private BitSet having(BitSet wanted) {
    BitSet nodes = new BitSet(start.length);
    for (int node = 0; node + 1 < start.length; node++) {
      for (int at = start[node]; at < start[node + 1]; at++) {
        if (wanted.get(terms[at])) {
          nodes.set(node);
          break;
        }
      }
    }
    return nodes;
  }

  private void add(String term) {
    Integer number = numberOf.get(term);
    if (number == null) {
      number = vocabulary.size();
      numberOf.put(term, number);
      vocabulary.add(term);
    }
    append(number);
  }

  private void append(int term) {
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, 2 * size);
    }
    terms[size++] = term;
  }
}
