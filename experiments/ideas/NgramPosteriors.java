import java.util.*;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.rescoring.Rescorer;

/** How much the rest of the n-best list agrees with each n-gram (after Zens and Ney 2006). */
@Extension
@ExtensionType(name = "ngram-posteriors", summary = "Posteriors of n-grams in the n-best list.")
public final class NgramPosteriors implements Rescorer {
  private static final int ORDER = 4;

  @Override
  public List<double[]> score(List<Candidate> batch) {
    return Candidate.lists(batch).stream().flatMap(list -> scoreList(list).stream()).toList();
  }

  private static List<double[]> scoreList(List<Candidate> list) {
    Map<List<String>, Double> counts = new HashMap<>();
    for (Candidate each : list) {
      double share = StrictMath.exp(Math.max(-50, each.modelScore() - list.get(0).modelScore()));
      for (int start = 0; start < each.tokens().size(); start++) {
        for (int end = start; end <= Math.min(start + ORDER, each.tokens().size()); end++) {
          counts.merge(each.tokens().subList(start, end), share, Double::sum);
        }
      }
    }
    return list.stream().map(each -> meanLogPosteriors(each.tokens(), counts)).toList();
  }

  private static double[] meanLogPosteriors(List<String> words, Map<List<String>, Double> counts) {
    double[] scores = new double[ORDER];
    for (int n = 1; n <= ORDER; n++) {
      for (int end = 1; end <= words.size(); end++) {
        int start = Math.max(0, end - n);
        double history = counts.get(words.subList(start, end - 1));
        double posterior = counts.get(words.subList(start, end)) / history;
        scores[n - 1] += StrictMath.log(posterior) / words.size();
      }
    }
    return scores;
  }
}
