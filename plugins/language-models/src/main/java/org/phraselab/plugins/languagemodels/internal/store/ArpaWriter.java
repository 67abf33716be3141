package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.MappedArray;

/** Writes the ARPA format, with numbers that read back as the same floats. */
final class ArpaWriter {
  private static final int FLUSH_CHARS = 1 << 16;
  private static final long NINE_DIGITS = 100_000_000;
  private static final int MAX_DECIMALS = 18;

  private final NgramWalk ngrams;
  private final String[] words;
  private final StringBuilder text = new StringBuilder();

  ArpaWriter(NgramWalk ngrams, Vocabulary vocabulary, UnaryOperator<String> spelling) {
    this.ngrams = ngrams;
    this.words = new String[Symbols.MARKERS + vocabulary.size()];
    for (int symbol = 0; symbol < words.length; symbol++) {
      words[symbol] =
          symbol < Symbols.MARKERS
              ? ArpaWords.ofMarker(symbol)
              : ArpaWords.escape(spelling.apply(vocabulary.word(symbol - Symbols.MARKERS)));
    }
  }

  void write(MappedArray counts, Writer out) throws IOException {
    int order = (int) (counts.bytes() / Long.BYTES);
    text.append("\\data\\\n");
    for (int length = 1; length <= order; length++) {
      text.append("ngram ")
          .append(length)
          .append('=')
          .append(counts.getLong(length - 1L))
          .append('\n');
    }
    for (int length = 1; length <= order; length++) {
      writeSection(length, length < order, out);
    }
    out.append(text).append("\n\\end\\\n");
  }

  private void writeSection(int length, boolean withBackoffs, Writer out) throws IOException {
    text.append("\n\\").append(length).append("-grams:\n");
    ngrams.forEach(
        length,
        (symbols, score, backoff) -> {
          appendNumber(score);
          for (int i = 0; i < length; i++) {
            text.append(i == 0 ? '\t' : ' ').append(words[symbols[i]]);
          }
          if (withBackoffs) {
            text.append('\t');
            appendNumber(backoff);
          }
          text.append('\n');
          if (text.length() >= FLUSH_CHARS) {
            out.append(text);
            text.setLength(0);
          }
        });
  }

  /** Nine significant digits tell all floats apart, and unlike Float.toString never change. */
  private void appendNumber(float value) {
    if (value == Float.NEGATIVE_INFINITY) {
      text.append("-inf");
      return;
    }
    double magnitude = Math.abs((double) value);
    long scale = 1;
    for (int i = 0; i < MAX_DECIMALS && magnitude * (double) scale < (double) NINE_DIGITS; i++) {
      scale *= 10;
    }
    long digits = Math.round(magnitude * (double) scale);
    while (scale > 1 && digits % 10 == 0) {
      digits /= 10;
      scale /= 10;
    }
    text.append(value < 0 ? "-" : "").append(digits / scale);
    if (scale > 1) {
      // The leading 1 keeps the fraction's leading zeros, and makes way for the point.
      int point = text.length();
      text.append(scale + digits % scale).setCharAt(point, '.');
    }
  }
}
