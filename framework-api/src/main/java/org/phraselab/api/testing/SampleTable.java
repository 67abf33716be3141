package org.phraselab.api.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.SentencePair;

/** The consistent pairs of the sample corpus, counted in memory. */
final class SampleTable implements PhraseTable {
  static final int MAX_LENGTH = 7;

  private final AlignedCorpus corpus;
  private final List<PhrasePair> pairs = new ArrayList<>();
  private final Map<Phrase, List<PhrasePair>> bySource = new HashMap<>();

  SampleTable(AlignedCorpus corpus, List<SentencePair> sentences) {
    this.corpus = corpus;
    List<PhrasePair> seen = new ArrayList<>();
    for (SentencePair pair : sentences) {
      pair.consistentSpans(
          MAX_LENGTH, (start, end, from, to, count) -> seen.add(cut(pair, start, end, from, to)));
    }
    Map<Phrase, List<PhrasePair>> byTarget = group(seen, PhrasePair::target);
    for (List<PhrasePair> sameSource : group(seen, PhrasePair::source).values()) {
      Map<Phrase, List<PhrasePair>> translations = group(sameSource, PhrasePair::target);
      for (List<PhrasePair> same : translations.values()) {
        PhrasePair first = same.get(0);
        List<PhrasePair> sameTarget = byTarget.getOrDefault(first.target(), List.of());
        PhrasePair counted =
            new SamplePair(
                first.source(),
                first.target(),
                first.links(),
                same.size(),
                sameSource.size(),
                sameTarget.size(),
                translations.size(),
                group(sameTarget, PhrasePair::source).size(),
                pairs.size(),
                false);
        pairs.add(counted);
        bySource.computeIfAbsent(first.source(), source -> new ArrayList<>()).add(counted);
      }
    }
  }

  /** Every pair and one copied word, the shortest first. */
  List<PhrasePair> smallestFirst() {
    List<PhrasePair> sorted = new ArrayList<>(pairs);
    sorted.add(copy(Phrase.of(sourceVocabulary(), List.of("Zebra"))));
    sorted.sort(Comparator.comparingInt(pair -> pair.source().size() + pair.target().size()));
    return sorted;
  }

  PhrasePair copy(Phrase word) {
    return SamplePair.copy(word, word.in(targetVocabulary()));
  }

  @Override
  public Vocabulary sourceVocabulary() {
    return corpus.source().vocabulary();
  }

  @Override
  public Vocabulary targetVocabulary() {
    return corpus.target().vocabulary();
  }

  @Override
  public boolean mayBegin(Phrase source) {
    return source.size() <= MAX_LENGTH;
  }

  @Override
  public List<PhrasePair> lookup(Phrase source) {
    return List.copyOf(bySource.getOrDefault(source, List.of()));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(pairs.size());
  }

  @Override
  public void forEach(long start, long end, Consumer<PhrasePair> visitor) {
    pairs.subList((int) start, (int) end).forEach(visitor);
  }

  private static PhrasePair cut(SentencePair pair, int start, int end, int from, int to) {
    Links.Builder inner = new Links.Builder();
    Links links = pair.links();
    for (int link = 0; link < links.size(); link++) {
      if (links.source(link) >= start && links.source(link) < end) {
        inner.add(links.source(link) - start, links.target(link) - from);
      }
    }
    return SamplePair.seenOnce(
        pair.source().slice(start, end), pair.target().slice(from, to), inner.build());
  }

  private static Map<Phrase, List<PhrasePair>> group(
      List<PhrasePair> pairs, Function<PhrasePair, Phrase> side) {
    return pairs.stream()
        .collect(Collectors.groupingBy(side, LinkedHashMap::new, Collectors.toList()));
  }
}
