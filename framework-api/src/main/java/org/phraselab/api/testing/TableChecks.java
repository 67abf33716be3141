package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.Pruner;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;
import org.phraselab.api.table.TableInput;

/** The checks of extractors, pruners and phrase table stores. */
final class TableChecks {
  private static final int ROUNDS = 20;

  private TableChecks() {}

  static List<Check> of(Subject subject) {
    List<Check> checks = new ArrayList<>();
    if (subject.is(Extractor.class)) {
      checks.addAll(extractor(subject.as(Extractor.class)).checks());
    }
    if (subject.is(Pruner.class)) {
      checks.addAll(pruner(subject.as(Pruner.class)).checks());
    }
    if (subject.is(PhraseTableStore.class)) {
      checks.addAll(store(subject).checks());
    }
    return checks;
  }

  private static Trial<Extractor> extractor(Trial.Maker<Extractor> maker) {
    return new Trial<>(
        "gives only phrases that are consistent with the links",
        workers -> maker.make(workers).learn(SampleData.CORPUS),
        SampleData.PAIRS.stream()
            .map(pair -> new Probe<Extractor>(pair, extractor -> extract(extractor, pair)))
            .toList(),
        ROUNDS);
  }

  private static List<String> extract(Extractor extractor, SentencePair pair) {
    List<String> spans = new ArrayList<>();
    extractor.extract(
        pair,
        (start, end, from, to, count) -> {
          String span = "[" + start + ", " + end + ") -> [" + from + ", " + to + ")";
          if (!isSpan(start, end, pair.source()) || !isSpan(from, to, pair.target())) {
            throw new Violation("The pair " + span + " has a side that is empty or out of range.");
          }
          if (!pair.isConsistent(start, end, from, to)) {
            throw new Violation(
                ("The pair '%s' -> '%s' is inconsistent with the links: a link must join its sides,"
                        + " and none may lead out of it.")
                    .formatted(pair.source().slice(start, end), pair.target().slice(from, to)));
          }
          if (Math.max(end - start, to - from) > extractor.maxLength()) {
            throw new Violation("The pair " + span + " is longer than maxLength().");
          }
          spans.add(span + " x " + positive(count));
        });
    return spans;
  }

  private static boolean isSpan(int start, int end, Phrase sentence) {
    return start >= 0 && start < end && end <= sentence.size();
  }

  private static double positive(double count) {
    if (!Double.isFinite(count) || count <= 0) {
      throw new Violation("A count is " + count + ". It must be finite and above 0.");
    }
    return count;
  }

  private static Trial<Predicate<PhrasePair>> pruner(Trial.Maker<Pruner> maker) {
    return new Trial<>(
        "judges every pair",
        workers -> maker.make(workers).keeps(SampleData.all().parallelCorpus()),
        SampleData.TABLE.smallestFirst().stream()
            .filter(pair -> !pair.isCopy())
            .map(pair -> new Probe<Predicate<PhrasePair>>(pair, keeps -> keeps.test(pair)))
            .toList(),
        ROUNDS);
  }

  private static Trial<PhraseTable> store(Subject subject) {
    return new Trial<>(
        "gives pairs that fit their look-up",
        workers -> build(subject.as(PhraseTableStore.class).make(workers), subject.newFolder()),
        SampleData.TABLE.smallestFirst().stream()
            .map(PhrasePair::source)
            .distinct()
            .map(source -> new Probe<PhraseTable>(source, table -> lookup(table, source)))
            .toList(),
        1);
  }

  private static PhraseTable build(PhraseTableStore store, Path folder) throws IOException {
    Extractor consistent =
        new Extractor() {
          @Override
          public int maxLength() {
            return SampleTable.MAX_LENGTH;
          }

          @Override
          public void extract(SentencePair pair, SpanSink out) {
            pair.consistentSpans(maxLength(), out);
          }
        };
    store.build(TableInput.of(List.of(SampleData.CORPUS), consistent), folder);
    return store.open(folder);
  }

  private static List<String> lookup(PhraseTable table, Phrase words) {
    Vocabulary vocabulary = table.sourceVocabulary();
    if (words.words().stream().anyMatch(word -> vocabulary.id(word) == Vocabulary.UNKNOWN)) {
      return List.of();
    }
    Phrase source = words.in(vocabulary);
    List<String> found = new ArrayList<>();
    for (PhrasePair pair : table.lookup(source)) {
      String entry = pair.source() + " -> " + pair.target() + " (" + pair.links() + ")";
      if (!pair.source().equals(source)) {
        throw new Violation("The look-up gives " + entry + ", which has another source.");
      }
      if (!pair.links().fits(source.size(), pair.target().size())) {
        throw new Violation("A link of " + entry + " is out of range.");
      }
      found.add(entry + " x " + positive(pair.count()));
    }
    for (int end = 1; end <= source.size() && !found.isEmpty(); end++) {
      if (!table.mayBegin(source.slice(0, end))) {
        throw new Violation("mayBegin denies '" + source.slice(0, end) + "', and so hides a pair.");
      }
    }
    return found;
  }
}
