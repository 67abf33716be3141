package org.phraselab.api.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.options.Offer;
import org.phraselab.api.options.Offers;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.table.PhrasePair;

/** The checks of option sources. */
final class OptionChecks {
  private static final int ROUNDS = 10;

  private OptionChecks() {}

  private record Ready(OptionSource.Finder finder, Scores.Declared declared) {}

  static List<Check> of(Subject subject) {
    Trial.Maker<Ready> maker =
        workers -> {
          OptionSource source = subject.as(OptionSource.class).make(workers);
          FeatureChecks.checkDeclarations(source, true);
          return new Ready(
              SampleData.train(source, subject.newFolder()), Scores.Declared.by(source));
        };
    List<Probe<Ready>> probes =
        SampleSentence.all().stream()
            .map(sentence -> SampleSentence.input(sentence.source()))
            .map(input -> new Probe<Ready>("'" + input + "'", ready -> offers(ready, input)))
            .toList();
    return new Trial<>("makes only valid offers", maker, probes, ROUNDS).checks();
  }

  private static List<String> offers(Ready ready, Sentence input) {
    Collector collector = new Collector(input, ready.declared());
    ready.finder().offer(input, collector);
    return collector.offers.stream().map(Noted::toString).toList();
  }

  private static final class Collector implements Offers {
    final List<Noted> offers = new ArrayList<>();
    private final Sentence sentence;
    private final Scores.Declared declared;
    private final Set<PhrasePair> lookedUp = new HashSet<>();

    Collector(Sentence sentence, Scores.Declared declared) {
      this.sentence = sentence;
      this.declared = declared;
    }

    @Override
    public boolean isUnknown(int position) {
      return lookup(List.of(sentence.token(position))).isEmpty();
    }

    @Override
    public List<PhrasePair> lookup(List<String> source) {
      List<PhrasePair> pairs =
          SampleData.TABLE.lookup(Phrase.of(SampleData.TABLE.sourceVocabulary(), source));
      lookedUp.addAll(pairs);
      return pairs;
    }

    @Override
    public Offer add(int start, int end, List<String> target) {
      if (start < 0 || end <= start || end > sentence.size()) {
        throw new Violation(
            "It makes an offer for [%s, %s), which is no span of the %s tokens. The end is the position after the last token."
                .formatted(start, end, sentence.size()));
      }
      if (target.isEmpty() || !Tokens.split(String.join(" ", target)).equals(target)) {
        throw new Violation(
            "It offers " + target + ". Give one or more tokens without spaces, or use addText.");
      }
      return note("[" + start + ", " + end + ") " + target);
    }

    @Override
    public Offer add(int start, PhrasePair pair) {
      if (!lookedUp.contains(pair)) {
        throw new Violation("It offers a pair that lookup() did not give for this sentence.");
      }
      return add(start, start + pair.source().size(), pair.target().words());
    }

    @Override
    public Offer addText(Span typed, String target) {
      if (typed.end() > sentence.text().length() || Tokens.split(target).isEmpty()) {
        throw new Violation(
            "It offers '%s' for %s. The text may not be empty, and the span must lie in the line."
                .formatted(target, typed));
      }
      return note(typed + " " + target);
    }

    private Offer note(String what) {
      Noted offer = new Noted(what, declared);
      offers.add(offer);
      return offer;
    }
  }

  private static final class Noted implements Offer {
    private final StringBuilder description;
    private final Scores.Declared declared;

    Noted(String what, Scores.Declared declared) {
      this.description = new StringBuilder(what);
      this.declared = declared;
    }

    @Override
    public void add(int score, double value) {
      description.append(' ').append(declared.record(out -> out.add(score, value)));
    }

    @Override
    public void add(String name, double value) {
      description.append(' ').append(declared.record(out -> out.add(name, value)));
    }

    @Override
    public void force() {
      description.append(" forced");
    }

    @Override
    public String toString() {
      return description.toString();
    }
  }
}
