package org.phraselab.plugins.features.internal.words;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.kit.StableMath;

/** All {@link Classifier}s, in the order of their source keys, mapped from disk. */
final class ClassifierFile {
  private static final String KIND = "phrase-classifier";
  private static final int VERSION = 1;

  private final Vocabulary sourceVocabulary;
  private final Vocabulary targetVocabulary;
  private final MappedArray sources;
  private final MappedArray classStarts;
  private final MappedArray targets;
  private final MappedArray priors;
  private final MappedArray weightStarts;
  private final MappedArray weightKeys;
  private final MappedArray weights;

  private ClassifierFile(ArrayFile file) {
    sourceVocabulary = Vocabulary.read(file, "source");
    targetVocabulary = Vocabulary.read(file, "target");
    sources = file.array("sources");
    classStarts = file.array("class-starts");
    targets = file.array("targets");
    priors = file.array("priors");
    weightStarts = file.array("weight-starts");
    weightKeys = file.array("weight-keys");
    weights = file.array("weights");
  }

  static ClassifierFile open(Path file) throws IOException {
    return new ClassifierFile(ArrayFile.open(file, KIND, VERSION));
  }

  Vocabulary sourceVocabulary() {
    return sourceVocabulary;
  }

  Vocabulary targetVocabulary() {
    return targetVocabulary;
  }

  /** The number of a source phrase's model, or -1 if it has none. */
  long find(long source) {
    long count = sources.bytes() / Long.BYTES;
    long model = firstAtLeast(sources, 0, count, source);
    return model < count && sources.getLong(model) == source ? model : -1;
  }

  /** log p(target | source, cues) - log p(target | source). */
  double logRatio(long model, long[] cues, long target) {
    long first = classStarts.getLong(model);
    double[] sums = new double[(int) (classStarts.getLong(model + 1) - first)];
    for (long cue : cues) {
      addWeights(model, cue, sums);
    }
    double total = 0;
    int chosen = sums.length - 1;
    for (int i = 0; i < sums.length; i++) {
      total += priors.getFloat(first + i) * (sums[i] == 0 ? 1 : StableMath.exp(sums[i]));
      chosen = targets.getLong(first + i) == target ? i : chosen;
    }
    return sums[chosen] - StableMath.log(total);
  }

  private void addWeights(long model, long cue, double[] sums) {
    long end = weightStarts.getLong(model + 1);
    long nextCue = Classifier.weightKey(cue + 1, 0);
    long at =
        firstAtLeast(weightKeys, weightStarts.getLong(model), end, Classifier.weightKey(cue, 0));
    for (; at < end && weightKeys.getLong(at) < nextCue; at++) {
      sums[Classifier.classOf(weightKeys.getLong(at))] += weights.getFloat(at);
    }
  }

  private static long firstAtLeast(MappedArray sorted, long start, long end, long key) {
    long low = start;
    long high = end;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (sorted.getLong(middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Writes the file. Unless {@link #finish} is called, closing deletes it. */
  static final class Writer implements Closeable {
    private final ArrayFile.Writer file;
    private final ArrayOutput weightKeys;
    private final ArrayOutput weights;
    private final ArrayOutput weightStarts;
    private final ArrayOutput targets;
    private final ArrayOutput priors;
    private final ArrayOutput classStarts;
    private final ArrayOutput sources;

    Writer(Path path) throws IOException {
      file = ArrayFile.create(path, KIND, VERSION);
      weightKeys = file.append("weight-keys");
      weights = file.append("weights");
      weightStarts = file.append("weight-starts");
      targets = file.append("targets");
      priors = file.append("priors");
      classStarts = file.append("class-starts");
      sources = file.append("sources");
      markStarts();
    }

    /** Adds the next models. */
    void addAll(List<Classifier> models) throws IOException {
      for (Classifier model : models) {
        sources.addLong(model.source());
        for (int i = 0; i < model.targets().size(); i++) {
          targets.addLong(model.targets().getLong(i));
          priors.addFloat(model.priors().getFloat(i));
        }
        for (int i = 0; i < model.weights().size(); i++) {
          weightKeys.addLong(model.weightKeys().getLong(i));
          weights.addFloat(model.weights().getFloat(i));
        }
        markStarts();
      }
    }

    void finish(Vocabulary source, Vocabulary target) throws IOException {
      source.write(file, "source");
      target.write(file, "target");
      file.finish();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }

    private void markStarts() throws IOException {
      classStarts.addLong(targets.bytes() / Long.BYTES);
      weightStarts.addLong(weightKeys.bytes() / Long.BYTES);
    }
  }
}
