package org.phraselab.plugins.languagemodels.internal.arpa;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.text.Lines;
import org.phraselab.plugins.languagemodels.internal.store.ArpaWords;
import org.phraselab.plugins.languagemodels.internal.store.AutomatonWriter;
import org.phraselab.plugins.languagemodels.internal.store.ColumnSpace;
import org.phraselab.plugins.languagemodels.internal.store.NgramTrie;
import org.phraselab.plugins.languagemodels.internal.store.Symbols;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads an ARPA file as any common tool writes it. The announced counts size nothing. */
public final class ArpaReader {
  private static final Logger LOG = LoggerFactory.getLogger(ArpaReader.class);
  private static final Pattern COUNT = Pattern.compile("ngram(\\d{1,9})=(\\d{1,15})");
  // Some tools round a probability of 1 to slightly more.
  private static final float ROUNDING = 1e-3f;
  private static final int METER_STEP = 1 << 14;

  private final String name;
  private final ArpaLine line;
  private final GrowingTrie trie;
  private final Vocabulary.Builder words = new Vocabulary.Builder();
  private long repeats;
  // IRSTLM's iARPA: the share of the lower orders is still to be added to each probability.
  private boolean intermediate;

  private ArpaReader(Lines lines, ColumnSpace space) throws IOException {
    this.name = lines.name();
    this.line = new ArpaLine(lines);
    this.trie = new GrowingTrie(space);
  }

  /** Reads the model, and writes it in the binary form. */
  public static void convert(Lines lines, ColumnSpace space, Progress progress, Path file)
      throws IOException {
    ArpaReader reader = new ArpaReader(lines, space);
    int order = reader.read(progress);
    AutomatonWriter.write(reader.trie.sortedByContext(), reader.words.build(), order, space, file);
  }

  private int read(Progress progress) throws IOException {
    List<Long> counts = readCounts();
    long total = counts.stream().mapToLong(Long::longValue).sum();
    try (Progress.Meter meter = progress.start("reading n-grams", total)) {
      for (int length = 1; length <= counts.size(); length++) {
        expectHeading("\\" + length + "-grams:");
        readSection(length, counts.get(length - 1), length < counts.size(), meter);
        if (length == 1) {
          completeMarkers();
        }
      }
    }
    expectHeading("\\end\\");
    if (repeats > 0) {
      LOG.warn("{} repeats {} n-grams. The first entry of each counts.", name, repeats);
    }
    return counts.size();
  }

  private List<Long> readCounts() throws IOException {
    for (int read = 0; read == 0 || !line.compact().equals("\\data\\"); read++) {
      if (!line.advance()) {
        throw new InputException(
            name + " is not an ARPA language model: it has no line \\data\\. Name an ARPA file.");
      }
      if (read == 0) {
        ForeignModels.refuse(name, line.field(0) + " ");
      }
      intermediate |= line.compact().equals("iARPA");
    }
    List<Long> counts = new ArrayList<>();
    for (advance(); counts.isEmpty() || !line.isHeading(); advance()) {
      Matcher count = COUNT.matcher(line.compact());
      if (!count.matches() || Integer.parseInt(count.group(1)) != counts.size() + 1) {
        throw line.unexpected("'ngram " + (counts.size() + 1) + "=COUNT'");
      }
      if (counts.size() == LanguageModel.MAX_ORDER) {
        throw line.error("the order may be at most " + LanguageModel.MAX_ORDER + ".");
      }
      counts.add(Long.parseLong(count.group(2)));
    }
    return counts;
  }

  private void readSection(int length, long announced, boolean areContexts, Progress.Meter meter)
      throws IOException {
    long found = 0;
    for (advance(); !line.isHeading(); advance()) {
      readNgram(length, areContexts);
      if (++found % METER_STEP == 0) {
        meter.advance(METER_STEP);
      }
    }
    meter.advance(found % METER_STEP);
    if (found != announced) {
      throw line.error(
          ("the file announces " + announced + " " + length + "-grams, but has " + found + ".")
              + " Mend the count after \\data\\, or copy the file again.");
    }
  }

  private void readNgram(int length, boolean isContext) throws IOException {
    if (line.size() < length + 1 || line.size() > length + 2) {
      throw line.unexpected("a score, a " + length + "-gram and perhaps a back-off weight");
    }
    float score = line.logarithm(0);
    if (score > ROUNDING) {
      throw line.error("the score " + line.field(0) + " means a probability above 1. Set it to 0.");
    }
    float backoff = line.size() == length + 2 ? line.logarithm(length + 1) : 0;
    long context = NgramTrie.EMPTY;
    for (int i = 1; i < length; i++) {
      context = trie.require(context, symbol(line.field(i)));
    }
    int last = symbol(line.field(length));
    if (intermediate && length > 1) {
      double lower = trie.backedOff(context, last);
      score = (float) StrictMath.log10(StrictMath.pow(10, score) + StrictMath.pow(10, lower));
    }
    repeats += trie.add(context, last, Math.min(score, 0), isContext ? backoff : 0) ? 0 : 1;
  }

  private int symbol(String written) {
    int marker = written.charAt(0) == '<' ? ArpaWords.marker(written) : ArpaWords.NO_MARKER;
    return marker != ArpaWords.NO_MARKER
        ? marker
        : Symbols.ofToken(words.add(ArpaWords.unescape(written)));
  }

  private void completeMarkers() throws IOException {
    for (int marker = Symbols.UNKNOWN; marker >= 0; marker--) {
      if (!trie.hasUnigram(marker)) {
        LOG.warn(
            "{} has no entry for {}, which therefore scores {}.",
            name,
            ArpaWords.ofMarker(marker),
            marker == Symbols.UNKNOWN ? (int) GrowingTrie.DEFAULT_UNKNOWN : "as an unknown word");
        trie.require(NgramTrie.EMPTY, marker);
      }
    }
  }

  private void expectHeading(String heading) {
    if (!line.compact().equals(heading)) {
      throw line.unexpected("'" + heading + "'");
    }
  }

  private void advance() throws IOException {
    if (!line.advance()) {
      throw line.error("the file is cut off: it ends before \\end\\. Copy or write it again.");
    }
  }
}
