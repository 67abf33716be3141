package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.kit.ArrayFile;

/** What was learned: keeps the candidates that are probable enough. */
public final class LinkClassifier implements PosteriorSymmetrizer {
  private static final String FILE = "classifier";
  private static final String KIND = "link-classifier";
  private static final int VERSION = 2;

  private final CorpusProfile profile;
  private final Inputs inputs;
  private final Network network;
  private final Rule rule;

  /**
   * When a link is kept.
   *
   * @param trust the network's share in a link's probability; the rest is the aligner's posterior
   */
  record Rule(float trust, float threshold) {
    boolean keeps(double learned, float posterior) {
      return trust * learned + (1 - trust) * posterior >= threshold;
    }
  }

  LinkClassifier(CorpusProfile profile, Inputs inputs, Network network, Rule rule) {
    this.profile = profile;
    this.inputs = inputs;
    this.network = network;
    this.rule = rule;
  }

  /** Opens what {@link #write} wrote, with another threshold if one is given. */
  public static LinkClassifier read(Path folder, Optional<Double> threshold) throws IOException {
    ArrayFile file = ArrayFile.open(folder.resolve(FILE), KIND, VERSION);
    Inputs inputs = Inputs.read(file);
    float[] rule = Floats.read(file, "rule", 2);
    return new LinkClassifier(
        CorpusProfile.read(file),
        inputs,
        Network.read(file, inputs.size()),
        new Rule(rule[0], threshold.map(Double::floatValue).orElse(rule[1])));
  }

  /** Stores the classifier in a folder. */
  public void write(Path folder) throws IOException {
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      profile.write(file);
      inputs.write(file);
      network.write(file);
      file.put("rule", new float[] {rule.trust(), rule.threshold()});
      file.finish();
    }
  }

  @Override
  public Links symmetrize(LinkEvidence pair) {
    Candidates candidates = new Candidates(pair, profile);
    // A word takes part in several candidates, so its share of the units' sums is found once.
    float[][] sources = sumsOfWords(candidates.source(), Inputs.SOURCE_WORD, inputs::ofSource);
    float[][] targets = sumsOfWords(candidates.target(), Inputs.TARGET_WORD, inputs::ofTarget);
    float[] features = new float[Candidates.FEATURES];
    float[] sums = new float[network.units()];
    Links links = candidates.links();
    Links.Builder kept = new Links.Builder();
    for (int link = 0; link < links.size(); link++) {
      int s = links.source(link);
      int t = links.target(link);
      add(sources[s], targets[t], sums);
      candidates.describe(s, t, features);
      network.add(features, 0, sums);
      network.add(inputs.ofPair(candidates.source().id(s), candidates.target().id(t)), sums);
      if (rule.keeps(network.probability(sums), candidates.posterior(s, t))) {
        kept.add(s, t);
      }
    }
    return kept.build();
  }

  private float[][] sumsOfWords(Words words, int firstInput, IntUnaryOperator indicator) {
    float[][] sums = new float[words.size()][network.units()];
    for (int word = 0; word < sums.length; word++) {
      network.add(words.features(word), firstInput, sums[word]);
      network.add(indicator.applyAsInt(words.id(word)), sums[word]);
    }
    return sums;
  }

  private static void add(float[] one, float[] other, float[] sums) {
    for (int unit = 0; unit < sums.length; unit++) {
      sums[unit] = one[unit] + other[unit];
    }
  }
}
