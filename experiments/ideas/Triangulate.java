import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.*;
import org.pf4j.Extension;
import org.phraselab.api.*;
import org.phraselab.api.step.*;
import org.phraselab.api.table.*;
import org.phraselab.api.training.Trained;

/** p(t | s) = sum over pivot phrases v of p(t | v) p(v | s), and likewise p(s | t). */
@Extension
@ExtensionType(name = "triangulate", summary = "Joins two tables at their common language.")
public final class Triangulate implements StepType {
  public record Settings(
      @Setting(doc = "From the source to the pivot language.") Trained<Experiment> first,
      @Setting(doc = "From the pivot to the target language.") Trained<Experiment> second) {}

  private final Settings settings;

  public Triangulate(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void run(Folders folders) throws IOException {
    PhraseTable first = settings.first().get().phraseTable();
    PhraseTable second = settings.second().get().phraseTable();
    Map<String, double[]> joined = new TreeMap<>();
    first.forEach(0, first.size().orElseThrow(), pair -> join(pair, second, joined));
    try (Writer out = Files.newBufferedWriter(folders.text())) {
      for (var pair : joined.entrySet()) {
        double[] sums = pair.getValue();
        // The third score has the logarithm 1, so it counts the phrases taken from this table.
        out.write(
            String.format(Locale.ROOT, "%s ||| %e %e 2.718%n", pair.getKey(), sums[0], sums[1]));
      }
    }
  }

  private static void join(PhrasePair from, PhraseTable second, Map<String, double[]> joined) {
    for (PhrasePair to : second.translations(from.target().words())) {
      double forward = from.count() / from.sourceCount() * to.count() / to.sourceCount();
      if (forward > 0.005) {
        double[] sums =
            joined.computeIfAbsent(from.source() + " ||| " + to.target(), key -> new double[2]);
        sums[0] += forward;
        sums[1] += from.count() / from.targetCount() * to.count() / to.targetCount();
      }
    }
  }
}
