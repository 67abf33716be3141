package org.phraselab.plugins.languagemodels.internal.selection;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.NgramModel;

/**
 * Scores one side of a corpus against a text of the domain. To make the models comparable, both
 * know only the words that the domain has twice, and the general one learns from a sample of the
 * domain's size. The sentences of that sample are scored by the model of a second sample.
 */
final class EntropyDifference {
  private static final String OTHER_WORD = "\0";
  private static final int PAIRS_PER_TASK = 2048;
  private static final long SEED = 1;

  private final Corpus domain;
  private final Corpus text;
  private final CrossEntropyFilter.Settings settings;
  private final Path folder;
  private final Vocabulary shared;

  EntropyDifference(Corpus domain, Corpus text, CrossEntropyFilter.Settings settings, Path folder) {
    this.domain = domain;
    this.text = text;
    this.settings = settings;
    this.folder = folder;
    Vocabulary.Builder words = new Vocabulary.Builder();
    words.add(OTHER_WORD);
    long[] counts = domain.frequencies();
    for (int word = 0; word < counts.length; word++) {
      if (counts[word] > 1) {
        words.add(domain.vocabulary().word(word));
      }
    }
    this.shared = words.build();
  }

  /** Adds the difference for each of these sentences, which are at least two. */
  void addTo(double[] scores, int[] sentences, Workers workers) throws IOException {
    int[] shuffled = IntArrays.shuffle(sentences.clone(), new Random(SEED));
    int size = 0;
    for (long words = 0; words < domain.wordCount() && size < shuffled.length / 2; size++) {
      words += text.length(shuffled[size]);
    }
    int sampled = size;
    Model inDomain = train("domain", domain, IntStream.range(0, domain.size()).toArray());
    Model general = train("first", text, Arrays.copyOf(shuffled, size));
    Model second = train("second", text, Arrays.copyOfRange(shuffled, size, 2 * size));
    workers.run(
        (shuffled.length + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK,
        (task, worker) -> {
          int start = task * PAIRS_PER_TASK;
          for (int i = start; i < Math.min(shuffled.length, start + PAIRS_PER_TASK); i++) {
            int[] words = text.ids(shuffled[i]);
            scores[shuffled[i]] +=
                inDomain.entropy(words) - (i < sampled ? second : general).entropy(words);
          }
        });
  }

  /** A model, and its token for each word of the corpus. */
  private static final class Model {
    private final NgramModel ngrams;
    private final int[] tokens;

    Model(NgramModel ngrams, int[] tokens) {
      this.ngrams = ngrams;
      this.tokens = tokens;
    }

    double entropy(int[] words) {
      double sum = 0;
      int state = ngrams.start();
      for (int word : words) {
        long scored = ngrams.score(state, tokens[word]);
        sum += NgramModel.log10(scored);
        state = NgramModel.state(scored);
      }
      return -(sum + NgramModel.log10(ngrams.score(state, NgramModel.END))) / (words.length + 1);
    }
  }

  private Model train(String name, Corpus from, int[] sentences) throws IOException {
    int[] ids = sharedIds(from);
    Path sample = folder.resolve(name + ".corpus");
    try (Corpus.Writer writer = Corpus.create(sample)) {
      for (int sentence : sentences) {
        int[] words = Arrays.stream(from.ids(sentence)).map(word -> ids[word]).toArray();
        writer.add(words, words.length);
      }
      writer.finish(shared);
    }
    settings
        .estimator()
        .train(List.of(Corpus.open(sample)), settings.order(), folder.resolve(name));
    NgramModel model = settings.estimator().open(folder.resolve(name));
    return new Model(
        model,
        Arrays.stream(sharedIds(text)).map(id -> model.vocabulary().id(shared.word(id))).toArray());
  }

  private int[] sharedIds(Corpus corpus) {
    Vocabulary words = corpus.vocabulary();
    return IntStream.range(0, words.size())
        .map(word -> Math.max(0, shared.id(words.word(word))))
        .toArray();
  }
}
