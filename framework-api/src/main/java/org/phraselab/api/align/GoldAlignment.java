package org.phraselab.api.align;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.Experimental;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The right links of a corpus' first pairs, sure and possible, in any form that {@link LinksReader}
 * knows.
 */
@Experimental
public final class GoldAlignment {
  private static final Logger LOG = LoggerFactory.getLogger(GoldAlignment.class);

  /** So many links, none of them of a first word, are no accident. */
  private static final int MANY_LINKS = 20;

  /**
   * What the user said about a file of gold links.
   *
   * @param option the flag or key that names the file, such as {@code --gold}. Messages advise the
   *     same name followed by {@code -from} or {@code -swapped}, so offer both.
   * @param from the position of a sentence's first word in {@code i-j} links, 0 or 1, if stated
   * @param swapped whether the links are target-source
   */
  public record Reading(String option, Optional<Integer> from, boolean swapped) {
    /** Checks {@code from}. */
    public Reading {
      if (from.isPresent() && from.get() != 0 && from.get() != 1) {
        throw new InputException(option + "-from must be 0 or 1, not " + from.get() + ".");
      }
    }

    /** What to write so that positions count from this number. */
    public String fromAdvice(int first) {
      return option + "-from" + (isFlag() ? " " : " = ") + first;
    }

    /** What to do so that the languages are read the other way round, as a clause. */
    public String swapAdvice() {
      return (swapped ? "leave out " : "add ") + option + "-swapped" + (isFlag() ? "" : " = true");
    }

    private boolean isFlag() {
      return option.startsWith("--");
    }
  }

  private final String name;
  private final Reading reading;
  private final List<PairLinks> pairs;

  private GoldAlignment(String name, Reading reading, List<PairLinks> pairs) {
    this.name = name;
    this.reading = reading;
    this.pairs = pairs;
  }

  /**
   * Reads the whole text.
   *
   * @throws InputException if it has no sure link, or seems to count from 1 and nothing was stated
   */
  public static GoldAlignment read(Lines lines, Reading reading) throws IOException {
    LinksReader reader = new LinksReader(lines);
    boolean fromOne = reader.mayCountFromOne() && reading.from().orElse(0) == 1;
    List<PairLinks> pairs = new ArrayList<>();
    for (PairLinks pair = reader.nextPair(); pair != null; pair = reader.nextPair()) {
      if (fromOne && hasZero(pair.all())) {
        throw new InputException(
            (lines.name() + ", line " + pair.line() + ": a link has the position 0, so the")
                + (" file does not count from 1. Use " + reading.fromAdvice(0) + ", or remove")
                + " the links of the empty word.");
      }
      PairLinks counted =
          fromOne ? new PairLinks(lessOne(pair.sure()), lessOne(pair.all()), pair.line()) : pair;
      pairs.add(reading.swapped() ? counted.transposed() : counted);
    }
    GoldAlignment gold = new GoldAlignment(lines.name(), reading, pairs);
    if (pairs.stream().allMatch(pair -> pair.sure().size() == 0)) {
      throw new InputException(
          lines.name() + " has no sure link. Write gold links as 0-1, one line for each pair.");
    }
    long links = pairs.stream().mapToLong(pair -> pair.all().size()).sum();
    if (reader.mayCountFromOne()
        && reading.from().isEmpty()
        && links >= MANY_LINKS
        && gold.hasNoZero()) {
      throw new InputException(
          (lines.name() + ", lines 1 to " + pairs.size() + ": none of the " + links + " links has")
              + " the position 0, so they seem to count from 1. Add "
              + (reading.fromAdvice(1) + " to read them so, or " + reading.fromAdvice(0))
              + " if they do count from 0.");
    }
    return gold;
  }

  /** What the user calls the file. */
  public String name() {
    return name;
  }

  /** How the file was read. */
  public Reading reading() {
    return reading;
  }

  /** The number of pairs that have gold links. */
  public int size() {
    return pairs.size();
  }

  /** One pair's sure links: source-target, from 0. */
  public Links sure(int pair) {
    return pairs.get(pair).sure();
  }

  /** One pair's possible links, which include the sure ones. */
  public Links possible(int pair) {
    return pairs.get(pair).all();
  }

  /**
   * These links for a corpus of so many pairs, without a blank last line that lies beyond it.
   *
   * @throws InputException if there are more pairs of gold links than that
   */
  public GoldAlignment within(int corpusSize) {
    if (size() == corpusSize + 1 && possible(corpusSize).size() == 0) {
      return new GoldAlignment(name, reading, pairs.subList(0, corpusSize));
    }
    if (size() > corpusSize) {
      throw new InputException(
          (name + " has " + size() + " lines of gold links, but the corpus has only ")
              + (corpusSize + " sentence pairs. Gold links belong to the first pairs."));
    }
    return this;
  }

  /** Refuses gold links that cannot belong to the corpus. Call it before training. */
  public void check(ParallelCorpus corpus) {
    int size = within(corpus.size()).size();
    if (size < size()) {
      LOG.warn("{} ends with a blank line, which is ignored.", name);
    }
    for (int pair = 0; pair < size; pair++) {
      if (!fits(possible(pair), corpus, pair, 0)) {
        throw new InputException(
            (name + ", line " + pairs.get(pair).line() + ": a link lies outside a pair of ")
                + (corpus.source().length(pair) + " source and " + corpus.target().length(pair))
                + (" target words. " + remedy(corpus, size)));
      }
    }
  }

  private String remedy(ParallelCorpus corpus, int size) {
    if (IntStream.range(0, size).allMatch(i -> fits(possible(i).transposed(), corpus, i, 0))) {
      return "All links fit with the languages swapped: " + reading.swapAdvice() + ".";
    }
    if (hasNoZero() && IntStream.range(0, size).allMatch(i -> fits(possible(i), corpus, i, 1))) {
      return "All links fit if they count from 1: use " + reading.fromAdvice(1) + ".";
    }
    return "Gold links are source-target, from 0, and belong to the first pairs of the corpus.";
  }

  private static boolean fits(Links links, ParallelCorpus corpus, int pair, int from) {
    int sourceLength = corpus.source().length(pair);
    int targetLength = corpus.target().length(pair);
    boolean leftOut = sourceLength == 0 || targetLength == 0;
    return leftOut || links.fits(sourceLength + from, targetLength + from);
  }

  private boolean hasNoZero() {
    return pairs.stream().noneMatch(pair -> hasZero(pair.all()));
  }

  static boolean hasZero(Links links) {
    return IntStream.range(0, links.size())
        .anyMatch(link -> links.source(link) == 0 || links.target(link) == 0);
  }

  private static Links lessOne(Links links) {
    Links.Builder moved = new Links.Builder();
    for (int link = 0; link < links.size(); link++) {
      moved.add(links.source(link) - 1, links.target(link) - 1);
    }
    return moved.build();
  }
}
