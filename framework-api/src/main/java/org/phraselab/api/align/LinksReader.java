package org.phraselab.api.align;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads a text of links, pair by pair, with errors that name file and line. It recognizes lines of
 * {@code i-j} links with or without scores, the 2003 shared task's form, and GIZA++'s {@code
 * A3.final}. Possible links count as links; {@link GoldAlignment} tells them from sure ones.
 */
public final class LinksReader {
  private static final Logger LOG = LoggerFactory.getLogger(LinksReader.class);

  private final Lines lines;
  private @Nullable LinksForm form;
  private int pairs;
  private int unmentioned;
  // How much better the file's sentences fit the corpus if its languages are swapped.
  private long evidenceOfSwap;

  /** A reader of an open text, which the caller closes. */
  public LinksReader(Lines lines) {
    this.lines = lines;
  }

  /** The next pair's links, or null after the last pair. */
  public @Nullable Links next() throws IOException {
    PairLinks pair = nextPair();
    return pair == null ? null : pair.all();
  }

  /**
   * The next pair's links, checked against that pair of the corpus. A pair that is left out of
   * training gets none. GIZA++'s links come out source-target whichever way GIZA++ was run.
   *
   * @throws InputException if the text has ended, or a link lies outside the pair
   */
  public Links next(ParallelCorpus corpus) throws IOException {
    PairLinks read = nextPair();
    if (read == null && form instanceof SharedTaskLinks) {
      unmentioned++;
      return Links.NONE;
    }
    if (read == null) {
      throw wrongLength(corpus);
    }
    int pair = pairs - 1;
    int sourceLength = corpus.source().length(pair);
    int targetLength = corpus.target().length(pair);
    if (sourceLength == 0 && targetLength == 0) {
      return Links.NONE;
    }
    Links links = isSwapped(read, corpus, pair) ? read.all().transposed() : read.all();
    for (int link = 0; link < links.size(); link++) {
      if (links.source(link) >= sourceLength || links.target(link) >= targetLength) {
        throw new InputException(
            (lines.name() + ", line " + read.line() + ": the link ")
                + (links.source(link) + "-" + links.target(link) + " lies outside a pair of ")
                + (sourceLength + " source and " + targetLength + " target words. Links are")
                + " source-target, from 0, and count the same tokens as the corpus."
                + likelyCause(links, sourceLength, targetLength));
      }
    }
    return links;
  }

  /** Checks that no pair follows the corpus' last. */
  public void expectEnd(ParallelCorpus corpus) throws IOException {
    if (unmentioned > 0) {
      LOG.warn(
          "{} has no links for the last {} of the corpus' {} pairs.",
          lines.name(),
          unmentioned,
          corpus.size());
    }
    int expected = pairs;
    int needed = pairs;
    for (PairLinks more = nextPair(); more != null; more = nextPair()) {
      needed = more.all().size() > 0 ? pairs : needed;
    }
    if (needed > expected || pairs > expected + 1) {
      throw wrongLength(corpus);
    }
    if (pairs > expected) {
      LOG.warn("{} ends with a blank line, which is ignored.", lines.name());
    }
  }

  /**
   * Whether the text is GIZA++'s, which puts first whichever language that run took as its source.
   * Without a corpus, the caller has to find out which that is.
   */
  @Experimental
  public boolean mayBeSwapped() throws IOException {
    return form() instanceof GizaLinks;
  }

  /** Whether the form leaves open where its positions start. */
  boolean mayCountFromOne() throws IOException {
    return form() instanceof PharaohLinks;
  }

  @Nullable PairLinks nextPair() throws IOException {
    PairLinks pair = form().next();
    pairs += pair == null ? 0 : 1;
    return pair;
  }

  private LinksForm form() throws IOException {
    if (form == null) {
      form = LinksForm.of(lines);
    }
    return form;
  }

  private boolean isSwapped(PairLinks read, ParallelCorpus corpus, int pair) {
    evidenceOfSwap += evidenceOfSwap(read, corpus, pair);
    return evidenceOfSwap > 0;
  }

  /** Positive if the sentences that the file holds fit the pair better when they are swapped. */
  private static int evidenceOfSwap(PairLinks read, ParallelCorpus corpus, int pair) {
    return likeness(read.sourceWords(), corpus.target(), pair)
        + likeness(read.targetWords(), corpus.source(), pair)
        - likeness(read.sourceWords(), corpus.source(), pair)
        - likeness(read.targetWords(), corpus.target(), pair);
  }

  private static int likeness(List<String> words, Corpus side, int pair) {
    if (words.isEmpty()) {
      return 0;
    }
    int[] ids = side.ids(pair);
    int same = words.size() == ids.length ? 1 : 0;
    for (int i = 0; i < Math.min(ids.length, words.size()); i++) {
      same += words.get(i).equalsIgnoreCase(side.vocabulary().word(ids[i])) ? 1 : 0;
    }
    return same;
  }

  private static String likelyCause(Links links, int sourceLength, int targetLength) {
    if (!GoldAlignment.hasZero(links) && links.fits(sourceLength + 1, targetLength + 1)) {
      return " These would fit if they counted from 1.";
    }
    return links.transposed().fits(sourceLength, targetLength)
        ? " These would fit with the languages swapped."
        : "";
  }

  private InputException wrongLength(ParallelCorpus corpus) {
    String unit = form instanceof PharaohLinks ? " line" : " pair";
    return new InputException(
        (lines.name() + " has " + pairs + unit + (pairs == 1 ? "" : "s"))
            + (" of links, but the corpus has " + corpus.size() + " sentence pairs. Give ")
            + (form instanceof PharaohLinks ? "one line" : "the links")
            + " for each pair.");
  }
}
