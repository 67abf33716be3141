package org.phraselab.plugins.aligners.internal.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.plugins.aligners.internal.lexicon.Cooccurrences;
import org.phraselab.plugins.aligners.internal.lexicon.Lexicon;
import org.phraselab.plugins.aligners.internal.lexicon.NewText;
import org.phraselab.plugins.aligners.internal.lexicon.StoredLexicon;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;

/** An aligner that is a recipe for training, a way to choose links, and nothing more. */
public abstract class TrainedAligner implements ReusableAligner {
  private static final String FILE = "model";
  private static final String KIND = "aligner";
  private static final int VERSION = 1;

  private final Recipe recipe;
  private final Linker linker;
  private final Workers workers;
  private final Scratch scratch;
  private final Progress progress;

  /** Without agreement in the recipe, the decision must not look at the other direction. */
  protected TrainedAligner(
      Recipe recipe, Decision decision, Workers workers, Scratch scratch, Progress progress) {
    this.recipe = recipe;
    this.linker = new Linker(decision, workers, progress);
    this.workers = workers;
    this.scratch = scratch;
    this.progress = progress;
  }

  /** Reads what the last stage's model wrote. */
  protected abstract PositionModel read(ModelPart in);

  @Override
  public final boolean trainsDirectionsSeparately() {
    return !recipe.agreement();
  }

  @Override
  public final void align(ParallelCorpus corpus, LinkSink out) throws IOException {
    try (Cooccurrences index = Cooccurrences.of(corpus, workers, scratch)) {
      Lexicon lexicon = new Lexicon(index, workers);
      var models = new Trainer(lexicon, recipe, workers).train(neededBy(out), progress);
      linker.link(corpus, lexicon::reader, models, out);
    }
  }

  @Override
  public final void train(ParallelCorpus corpus, Path folder) throws IOException {
    try (Cooccurrences index = Cooccurrences.of(corpus, workers, scratch);
        ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      Lexicon lexicon = new Lexicon(index, workers);
      var models =
          new Trainer(lexicon, recipe, workers).train(EnumSet.allOf(Direction.class), progress);
      StoredLexicon.write(lexicon, file);
      for (var model : models.entrySet()) {
        model.getValue().write(new ModelPart.Writer(file, prefix(model.getKey())));
      }
      file.finish();
    }
  }

  @Override
  public final void apply(Path folder, ParallelCorpus corpus, LinkSink out) throws IOException {
    load(folder).align(corpus, out);
  }

  @Override
  public final Aligner load(Path folder) throws IOException {
    ArrayFile file = open(folder);
    StoredLexicon lexicon = new StoredLexicon(file);
    int sourceWords = lexicon.sourceVocabulary().size();
    int targetWords = lexicon.targetVocabulary().size();
    Map<Direction, PositionModel> models = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      models.put(
          direction,
          read(
              direction == Direction.FORWARD
                  ? new ModelPart(file, prefix(direction), sourceWords, targetWords)
                  : new ModelPart(file, prefix(direction), targetWords, sourceWords)));
    }
    return (corpus, out) -> {
      NewText text = new NewText(lexicon, corpus);
      Map<Direction, PositionModel> needed = new EnumMap<>(models);
      needed.keySet().retainAll(neededBy(out));
      linker.link(corpus, () -> text, needed, out);
    };
  }

  /** The lexicon of the model that {@link #train} wrote. */
  public static StoredLexicon lexicon(Path folder) throws IOException {
    return new StoredLexicon(open(folder));
  }

  private static ArrayFile open(Path folder) throws IOException {
    return ArrayFile.open(folder.resolve(FILE), KIND, VERSION);
  }

  private Set<Direction> neededBy(LinkSink out) {
    Set<Direction> directions = EnumSet.allOf(Direction.class);
    directions.removeIf(direction -> trainsDirectionsSeparately() && !out.wants(direction));
    return directions;
  }

  private static String prefix(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT) + ".";
  }
}
