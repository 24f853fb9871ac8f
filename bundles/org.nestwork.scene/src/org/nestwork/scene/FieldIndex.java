package org.nestwork.scene;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.pattern.PatternReplaceCharFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.util.CharTokenizer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoublePoint;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.nestwork.core.Words;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Values;

/**
 * An in-memory Lucene index of one field, with a document for each node in order. Indexes of
 * several fields are searched side by side, so a query pays only for the fields that it names.
 */
final class FieldIndex {
  private static final int LONGEST_TERM = 8_000;
  private static final int GAP_BETWEEN_ITEMS = 100;

  /** Chinese and Japanese have no spaces, so each sign counts as a word. */
  private static final Pattern IDEOGRAPH = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}]");

  private FieldIndex() {}

  static DirectoryReader build(Field field, Object[] values) {
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer(List.of(field)))
            .setMergePolicy(new LogDocMergePolicy())
            .setMergeScheduler(new SerialMergeScheduler())
            .setUseCompoundFile(false);
    ByteBuffersDirectory directory = new ByteBuffersDirectory();
    try {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (Object value : values) {
          writer.addDocument(document(field, value));
        }
        writer.forceMerge(1);
      }
      return DirectoryReader.open(directory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static BitSet search(List<DirectoryReader> indexes, Query query) {
    LeafReader[] fields =
        indexes.stream().map(index -> index.leaves().get(0).reader()).toArray(LeafReader[]::new);
    try (ParallelLeafReader reader = new ParallelLeafReader(false, fields)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      searcher.setQueryCache(null);
      Scorer hits =
          searcher
              .createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
              .scorer(reader.getContext());
      BitSet nodes = new BitSet();
      DocIdSetIterator each = hits == null ? DocIdSetIterator.empty() : hits.iterator();
      while (each.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        nodes.set(each.docID());
      }
      return nodes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Splits prose into words and keeps codes and tags whole; both lose case and accents. */
  static Analyzer analyzer(List<Field> fields) {
    Set<String> whole =
        new HashSet<>(Set.of(Field.ID, Field.KIND, Field.CATEGORY, Field.URL, NodeValues.TAG));
    fields.stream()
        .filter(field -> field.type() == ValueType.DATE)
        .forEach(field -> whole.add(field.name()));
    return new Analyzer(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words =
            whole.contains(field)
                ? new KeywordTokenizer()
                : CharTokenizer.fromTokenCharPredicate(FieldIndex::isWordPart);
        return new TokenStreamComponents(words, new Folding(words));
      }

      @Override
      protected TokenStream normalize(String field, TokenStream in) {
        return new Folding(in);
      }

      @Override
      protected Reader initReader(String field, Reader text) {
        return whole.contains(field) ? text : new PatternReplaceCharFilter(IDEOGRAPH, " $0 ", text);
      }

      @Override
      public int getPositionIncrementGap(String field) {
        return GAP_BETWEEN_ITEMS;
      }
    };
  }

  private static boolean isWordPart(int code) {
    int type = Character.getType(code);
    return Character.isLetterOrDigit(code)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  private static Document document(Field field, Object value) {
    Document document = new Document();
    // A yes-or-no field that a node lacks is "no".
    for (Object item :
        Values.items(value == null && field.type() == ValueType.BOOLEAN ? Boolean.FALSE : value)) {
      if (!field.isNumeric()) {
        document.add(
            new TextField(
                field.name(), Values.format(item), org.apache.lucene.document.Field.Store.NO));
      } else if (item instanceof Number number) {
        document.add(new DoublePoint(field.name(), number.doubleValue()));
      }
    }
    return document;
  }

  private static final class Folding extends TokenFilter {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

    Folding(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      String folded = Words.folded(term.toString());
      term.setEmpty().append(folded, 0, Math.min(folded.length(), LONGEST_TERM));
      return true;
    }
  }
}
