package org.phraselab.plugins.phrasetables.internal.moses;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.text.Lines;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.moses.TextTable.Kind;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns each line of one file into a record: the source as key, the target (empty if the line has
 * none), the numbers of file and line, and the scores. That of a phrase table goes on with the
 * links, then the counts of target, source and pair.
 */
final class TableParser {
  private static final Logger LOG = LoggerFactory.getLogger(TableParser.class);
  private static final String SEPARATOR = "|||";
  private static final int LINKS_FIELD = 3;
  private static final int COUNTS_FIELD = 4;
  private static final double LOWEST_SCORE = -100;
  private static final double MAX_COUNT = 1e18;
  private static final int SHOWN_CHARACTERS = 40;

  private final TextTable table;
  private final Lines lines;
  private final MosesWords sourceWords;
  private final MosesWords targetWords;
  private final Packer record = new Packer();

  TableParser(TextTable table, Lines lines, MosesWords sourceWords, MosesWords targetWords) {
    this.table = table;
    this.lines = lines;
    this.sourceWords = sourceWords;
    this.targetWords = targetWords;
  }

  void parseInto(RecordSorter sorter, Progress.Meter meter) throws IOException {
    long entries = 0;
    long skipped = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        continue;
      }
      if (parse(line)) {
        sorter.add(0, record.bytes(), 0, record.size());
        entries++;
      } else {
        skipped++;
      }
      meter.advance(1);
    }
    if (entries == 0) {
      throw new InputException(
          lines.name() + " has no entries. Expected lines of '" + table.kind().form() + "'.");
    }
    if (skipped > 0) {
      LOG.warn(
          "{}: left out {} lines with an empty source phrase, as Moses does.",
          lines.name(),
          skipped);
    }
  }

  /**
   * Packs the line's record, unless its source is empty. An empty target drops the source words.
   */
  private boolean parse(String line) {
    try {
      return parse(fields(line));
    } catch (InputException e) {
      throw lines.error(String.valueOf(e.getMessage()));
    }
  }

  private boolean parse(List<String> fields) {
    boolean hasTarget = table.kind() != Kind.SOURCE_REORDERING;
    int scoresField = hasTarget ? 2 : 1;
    if (fields.size() <= scoresField) {
      throw new InputException(
          "expected '" + table.kind().form() + "'. Is the file cut off, or of another kind?");
    }
    int[] source = sourceWords.ids(words(fields.get(0)));
    int[] target = hasTarget ? targetWords.ids(words(fields.get(1))) : new int[0];
    record.clear();
    int phraseStart = record.beginKey();
    record.phrase(source);
    record.endKey(phraseStart);
    record.phrase(target);
    record.fixed(table.number());
    record.fixed((int) (lines.number() >>> Integer.SIZE));
    record.fixed((int) lines.number());
    packScores(Tokens.split(fields.get(scoresField)));
    if (table.kind() == Kind.PHRASES) {
      packLinks(field(fields, LINKS_FIELD), source.length, target.length);
      packCounts(Tokens.split(field(fields, COUNTS_FIELD)));
    }
    return source.length > 0;
  }

  /** Moses splits at spaces and tabs only, so a word may hold U+00A0 or U+3000. */
  private static List<String> words(String field) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(field, " \t"); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }

  private void packScores(List<String> scores) {
    if (scores.size() != table.scores()) {
      throw new InputException(
          ("expected " + table.scores() + " scores in '" + table.kind().form() + "', but found ")
              + (scores.size() + ". Is the file cut off, or the declared number of scores wrong?"));
    }
    for (String score : scores) {
      double probability = number(score, "score", Double.MAX_VALUE);
      record.real((float) Math.max(LOWEST_SCORE, StableMath.log(probability)));
    }
  }

  private void packLinks(String field, int sourceLength, int targetLength) {
    Links links = Links.parse(field);
    if (!links.fits(sourceLength, targetLength)) {
      throw new InputException(
          ("a link lies outside the pair, which has " + sourceLength + " source and ")
              + (targetLength + " target words. Links are source-target, from 0."));
    }
    record.links(links, targetLength);
  }

  /** Older tables give two counts; without any, the pair counts as seen once. */
  private void packCounts(List<String> counts) {
    for (int i = 0; i < 3; i++) {
      record.count(i < counts.size() ? number(counts.get(i), "count", MAX_COUNT) : 1);
    }
  }

  private static double number(String text, String what, double greatest) {
    double value;
    try {
      // Java alone would read "1f" and "1d".
      value = Character.isLetter(text.charAt(text.length() - 1)) ? -1 : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = -1;
    }
    if (!(value >= 0 && value <= greatest)) {
      String shown = text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS));
      throw new InputException(
          ("'" + shown + "' is not a " + what + ". Write a finite number that is not negative,")
              + " such as 0.25 or 1e-05, and no logarithm.");
    }
    return value;
  }

  private static String field(List<String> fields, int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  /** The fields up to the counts; those after them hold nothing that is read. */
  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    for (int start = 0; start <= line.length() && fields.size() <= COUNTS_FIELD; ) {
      int separator = line.indexOf(SEPARATOR, start);
      int end = separator < 0 ? line.length() : separator;
      fields.add(line.substring(start, end));
      start = end + SEPARATOR.length();
    }
    return fields;
  }
}
