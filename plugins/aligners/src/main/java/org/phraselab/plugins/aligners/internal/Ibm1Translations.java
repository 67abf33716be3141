package org.phraselab.plugins.aligners.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordTranslations;
import org.phraselab.plugins.aligners.internal.training.TrainedAligner;

/** The lexicon of {@link Ibm1Aligner}, as a resource that any plugin can ask for. */
@Extension
@ExtensionType(name = "ibm1", summary = "Word translation probabilities of IBM Model 1, both ways.")
public final class Ibm1Translations implements Resource<WordTranslations> {
  private final Ibm1Aligner aligner;

  /** Made by the framework. */
  public Ibm1Translations(
      Ibm1Aligner.Settings settings, Workers workers, Scratch scratch, Progress progress) {
    aligner = new Ibm1Aligner(settings, workers, scratch, progress);
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return EnumSet.of(TrainingData.Part.PARALLEL_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    aligner.train(data.parallelCorpus(), folder);
  }

  @Override
  public WordTranslations load(Path folder) throws IOException {
    return TrainedAligner.lexicon(folder);
  }
}
