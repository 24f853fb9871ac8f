package org.nestwork.scene;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.nestwork.core.Words;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.Field;

/** Cuts a field's text, and a query's, into the terms that are compared. */
final class Terms {
  private static final Set<String> KEPT_WHOLE =
      Set.of(Field.ID, Field.KIND, Field.CATEGORY, Field.URL, NodeValues.TAG);

  private Terms() {}

  /** Prose is split into words; codes, tags and dates stay whole. All lose case and accents. */
  static void split(Field field, String text, Consumer<String> each) {
    if (field.type() == ValueType.DATE || KEPT_WHOLE.contains(field.name())) {
      each.accept(Words.folded(text));
      return;
    }
    int start = 0;
    for (int at = 0; at < text.length(); ) {
      int code = text.codePointAt(at);
      int next = at + Character.charCount(code);
      boolean inWord = isWordPart(code);
      if (!inWord || standsAlone(code)) {
        emit(text, start, at, each);
        emit(text, at, inWord ? next : at, each);
        start = next;
      }
      at = next;
    }
    emit(text, start, text.length(), each);
  }

  /** Gives Lucene's parser the same terms. */
  static Analyzer analyzer(List<Field> fields) {
    return new Analyzer(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected TokenStreamComponents createComponents(String name) {
        Field field =
            fields.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
        return new TokenStreamComponents(new Splitter(field));
      }

      @Override
      protected TokenStream normalize(String name, TokenStream in) {
        return new Folding(in);
      }
    };
  }

  private static void emit(String text, int start, int end, Consumer<String> each) {
    if (start < end) {
      each.accept(Words.folded(text.substring(start, end)));
    }
  }

  private static boolean isWordPart(int code) {
    int type = Character.getType(code);
    return Character.isLetterOrDigit(code)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Chinese and Japanese have no spaces, so each sign counts as a word. */
  private static boolean standsAlone(int code) {
    if (code <= Byte.MAX_VALUE) {
      return false;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(code);
    return script == Character.UnicodeScript.HAN || script == Character.UnicodeScript.HIRAGANA;
  }

  private static final class Splitter extends Tokenizer {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final Queue<String> waiting = new ArrayDeque<>();
    private final Field field;

    Splitter(Field field) {
      this.field = field;
    }

    @Override
    public void reset() throws IOException {
      super.reset();
      StringWriter text = new StringWriter();
      input.transferTo(text);
      waiting.clear();
      split(field, text.toString(), waiting::add);
    }

    @Override
    public boolean incrementToken() {
      clearAttributes();
      if (waiting.isEmpty()) {
        return false;
      }
      term.append(waiting.remove());
      return true;
    }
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
      term.setEmpty().append(folded);
      return true;
    }
  }
}
