package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.SentenceFilter;
import org.phraselab.api.text.TrainedFilter;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pairs to train on. Those left out keep their place, empty; the vocabularies stay whole. */
public final class FilteredPairs {
  private static final Logger LOG = LoggerFactory.getLogger(FilteredPairs.class);

  private FilteredPairs() {}

  private record Tally(int firstLine, int pairs) {
    Tally plus(Tally later) {
      return new Tally(firstLine, pairs + later.pairs);
    }
  }

  /** Reads a file of a filter's settings as one side of the corpus was read. */
  @FunctionalInterface
  public interface SideReader {
    Corpus read(Side side, Path text, Path corpusFile) throws IOException;
  }

  /** Like the other {@code write}, for text that is tokenized already. */
  public static List<String> write(ParallelCorpus corpus, PairFilter filter, Path folder)
      throws IOException {
    TokenizedText tokenized = new TokenizedText(TextReader.standard(), Workers.of(1));
    return write(corpus, filter, (side, text, file) -> tokenized.read(text, file), folder);
  }

  /**
   * Writes the filtered corpus into a folder other than its own, and logs what was left out.
   *
   * @return those notices
   */
  public static List<String> write(
      ParallelCorpus corpus, PairFilter filter, SideReader further, Path folder)
      throws IOException {
    List<String> notices = apply(corpus, filter, further, folder);
    notices.forEach(notice -> LOG.warn("{}", notice));
    return notices;
  }

  private static List<String> apply(
      ParallelCorpus corpus, PairFilter filter, SideReader further, Path folder)
      throws IOException {
    if (!(filter instanceof TrainedFilter trained)) {
      return copy(corpus, false, pair -> reject(corpus, pair, filter), folder);
    }
    Path work = Files.createDirectory(folder.resolve("first"));
    PairFilter first = trained.first().orElse((source, target) -> Optional.empty());
    List<String> notices = new ArrayList<>(apply(corpus, first, further, work));
    ParallelCorpus rest = open(work);
    notices.addAll(copy(rest, true, trained.train(new FilterData(rest, further, work)), folder));
    FileTrees.delete(work);
    return notices;
  }

  private record FilterData(ParallelCorpus corpus, SideReader further, Path folder)
      implements TrainedFilter.Data {
    @Override
    public Corpus readAsSource(Path file) throws IOException {
      return read(Side.SOURCE, file);
    }

    @Override
    public Corpus readAsTarget(Path file) throws IOException {
      return read(Side.TARGET, file);
    }

    private Corpus read(Side side, Path file) throws IOException {
      return further.read(side, file, side.corpusFile(Files.createTempDirectory(folder, "text")));
    }
  }

  /** In a corpus that is {@code filtered} already, the empty pairs have been counted. */
  private static List<String> copy(
      ParallelCorpus corpus, boolean filtered, TrainedFilter.Verdicts verdicts, Path folder)
      throws IOException {
    Map<String, Tally> leftOut = new LinkedHashMap<>();
    try (Corpus.Writer sources = Corpus.create(Side.SOURCE.corpusFile(folder));
        Corpus.Writer targets = Corpus.create(Side.TARGET.corpusFile(folder))) {
      for (int pair = 0; pair < corpus.size(); pair++) {
        boolean empty = corpus.source().length(pair) == 0 || corpus.target().length(pair) == 0;
        Optional<String> reason =
            empty
                ? Optional.of("an empty side").filter(unused -> !filtered)
                : verdicts.reject(pair);
        if (reason.isPresent()) {
          leftOut.merge(reason.get(), new Tally(pair + 1, 1), Tally::plus);
          sources.add(new int[0], 0, corpus.source().labels(pair));
          targets.add(new int[0], 0, corpus.target().labels(pair));
        } else {
          sources.copy(corpus.source(), pair);
          targets.copy(corpus.target(), pair);
        }
      }
      sources.finish(corpus.source().vocabulary());
      targets.finish(corpus.target().vocabulary());
    }
    List<String> notices = new ArrayList<>();
    leftOut.forEach((reason, tally) -> notices.add(notice(reason, tally)));
    return notices;
  }

  /** Opens what {@link #write} wrote. */
  public static ParallelCorpus open(Path folder) throws IOException {
    return new ParallelCorpus(
        Corpus.open(Side.SOURCE.corpusFile(folder)), Corpus.open(Side.TARGET.corpusFile(folder)));
  }

  private static Optional<String> reject(ParallelCorpus corpus, int pair, PairFilter filter) {

    return filter instanceof SentenceFilter whole
        ? whole.reject(corpus.source().annotated(pair), corpus.target().annotated(pair))
        : filter.reject(corpus.source().sentence(pair), corpus.target().sentence(pair));
  }

  private static String notice(String reason, Tally tally) {
    return "Left out of training: "
        + CorpusChecks.count(tally.pairs(), "pair")
        + " with "
        + reason
        + (tally.pairs() == 1 ? " (line " : " (first at line ")
        + tally.firstLine()
        + ").";
  }
}
