package org.phraselab.api.corpus;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a {@link Corpus} knows beyond its tokens. The defaults describe one that knows nothing. */
interface Annotations {
  Annotations NONE = new Annotations() {};
  Map<String, String> NO_LABELS = Map.of(Sentence.PART, Sentence.FIRST_PART);

  /** Whether sentences have their typed text, and their tokens spans in it. */
  default boolean hasSpans() {
    return false;
  }

  default Set<String> layerNames() {
    return Set.of();
  }

  default Corpus layer(Corpus corpus, String name) {
    throw Sentence.missing("layer", name, layerNames());
  }

  default Map<String, String> labels(int sentence) {
    return NO_LABELS;
  }

  default Sentence sentence(Corpus corpus, int sentence) {
    return Sentence.of(corpus.sentence(sentence).words()).withNumber(sentence);
  }

  /** Those of a small corpus that is held as sentences. */
  record InMemory(List<Sentence> sentences) implements Annotations {
    @Override
    public boolean hasSpans() {
      return true;
    }

    @Override
    public Set<String> layerNames() {
      Set<String> names = new TreeSet<>();
      sentences.forEach(sentence -> names.addAll(sentence.layerNames()));
      return names;
    }

    @Override
    public Corpus layer(Corpus corpus, String name) {
      return Corpus.of(sentences.stream().map(each -> String.join(" ", each.layer(name))).toList());
    }

    @Override
    public Map<String, String> labels(int sentence) {
      return sentences.get(sentence).labels();
    }

    @Override
    public Sentence sentence(Corpus corpus, int sentence) {
      return sentences.get(sentence).withNumber(sentence);
    }
  }
}
