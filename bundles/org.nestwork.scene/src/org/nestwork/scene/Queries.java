package org.nestwork.scene;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.nestwork.core.UsageException;
import org.nestwork.model.data.Snapshot;

/** Answers queries in Lucene's syntax about the nodes of a network. */
public final class Queries {
  private static final Map<Snapshot, Map<String, DirectoryReader>> INDEXES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Queries() {}

  /** Refuses a query that is malformed or names an unknown field, and says where. */
  public static void check(Snapshot whole, String text) {
    parse(new NodeQueryParser(new NodeValues(whole).fields()), text);
  }

  /** The nodes that match. A field is indexed when a query first names it. */
  public static BitSet matching(Snapshot whole, String text) {
    NodeValues values = new NodeValues(whole);
    NodeQueryParser parser = new NodeQueryParser(values.fields());
    Query query = parse(parser, text);
    Map<String, DirectoryReader> indexes =
        INDEXES.computeIfAbsent(whole, unused -> new ConcurrentHashMap<>());
    List<DirectoryReader> readers =
        parser.usedFields().parallelStream()
            .map(
                field ->
                    indexes.computeIfAbsent(
                        field.name(), name -> FieldIndex.build(field, values.column(name))))
            .toList();
    try {
      return whole.nodes().isEmpty() ? new BitSet() : FieldIndex.search(readers, query);
    } catch (IndexSearcher.TooManyClauses e) {
      throw new UsageException("The query has too many terms.");
    }
  }

  private static Query parse(NodeQueryParser parser, String text) {
    try {
      return parser.parse(text);
    } catch (ParseException e) {
      throw new UsageException(
          explain(e.getCause() instanceof ParseException cause ? cause : e, text));
    } catch (IllegalArgumentException
        | org.apache.lucene.util.automaton.TooComplexToDeterminizeException e) {
      throw new UsageException("The query cannot be used: " + e.getMessage() + ".");
    }
  }

  private static String explain(ParseException fault, String text) {
    if (fault.currentToken != null && fault.currentToken.next != null) {
      String found = fault.currentToken.next.image;
      return found.isEmpty()
          ? "The query ends too early: a term or a closing bracket is missing after character "
              + text.length()
              + "."
          : "The query has an unexpected \""
              + found.strip()
              + "\" at character "
              + (fault.currentToken.next.beginColumn + 1)
              + ".";
    }
    if (fault.getCause() != null) {
      return "The query has a quotation mark, slash or bracket that is not closed or not expected.";
    }
    return fault.getMessage().startsWith("The ")
        ? fault.getMessage()
        : "The query cannot be read: " + fault.getMessage();
  }
}
