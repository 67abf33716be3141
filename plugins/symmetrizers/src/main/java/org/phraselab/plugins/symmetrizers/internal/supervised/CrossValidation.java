package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Learns a {@link LinkClassifier}. The gold lines are dealt into folds, and a network is fitted to
 * all but each fold. What the networks say of the lines that they did not see sets the rule, and
 * the classifier is their mean.
 *
 * <p>With an error rate of E, one more link lowers it if its probability of being sure, and not
 * wrong, exceeds (1 - E) / 2; that is the threshold. A link that is only possible hardly changes
 * the rate, so the networks do not learn from it.
 */
public final class CrossValidation {
  private static final Logger LOG = LoggerFactory.getLogger(CrossValidation.class);
  private static final int FOLDS = 5;
  private static final int MAX_LINES = 2000;
  private static final float[] TRUSTS = {0.5f, 0};

  private final CorpusProfile profile;
  private final Inputs inputs;
  private final List<List<Trial>> lines = new ArrayList<>();
  private long sureLinks;

  private record Trial(Network.Example example, boolean possible, float posterior) {}

  /** Describes the pairs that have gold links. The gold links have been checked. */
  public CrossValidation(ParallelCorpus corpus, List<LinkEvidence> evidence, GoldAlignment gold) {
    int[] pairs = usablePairs(corpus, gold);
    profile = CorpusProfile.of(corpus, evidence);
    inputs = Inputs.of(Arrays.stream(pairs).mapToObj(evidence::get).toList());
    for (int pair : pairs) {
      lines.add(describe(evidence.get(pair), gold.sure(pair), gold.possible(pair)));
      sureLinks += gold.sure(pair).size();
    }
  }

  /** Fits the networks, and chooses the rule. */
  public LinkClassifier train(Workers workers) {
    int folds = Math.min(FOLDS, lines.size());
    List<Network> networks = new ArrayList<>();
    workers.inOrder(folds, (fold, worker) -> fitWithout(fold, folds), networks::add);
    double[][] learned = new double[lines.size()][];
    for (int line = 0; line < learned.length; line++) {
      Network network = networks.get(line % folds);
      float[] sums = new float[network.units()];
      learned[line] =
          lines.get(line).stream()
              .mapToDouble(candidate -> network.probability(candidate.example(), sums))
              .toArray();
    }
    LinkClassifier.Rule best = rule(1, learned);
    for (float trust : TRUSTS) {
      LinkClassifier.Rule rule = rule(trust, learned);
      best = errorRate(rule, learned) < errorRate(best, learned) ? rule : best;
    }
    LOG.info(
        "{}",
        String.format(
            Locale.ROOT,
            "Learned from %s gold lines. By cross-validation the error rate is %.1f, against %.1f"
                + " for the posteriors alone.",
            lines.size(),
            100 * errorRate(best, learned),
            100 * errorRate(new LinkClassifier.Rule(0, 0.5f), learned)));
    return new LinkClassifier(profile, inputs, Network.mean(networks), best);
  }

  /** A line without links counts as one that nobody has annotated. */
  private static int[] usablePairs(ParallelCorpus corpus, GoldAlignment gold) {
    int[] pairs =
        IntStream.range(0, gold.within(corpus.size()).size())
            .filter(pair -> corpus.source().length(pair) > 0 && corpus.target().length(pair) > 0)
            .filter(pair -> gold.possible(pair).size() > 0)
            .toArray();
    if (pairs.length == 0) {
      throw new InputException(
          gold.name()
              + ": the filter has left out every pair that has gold links. Loosen the filter, or"
              + " annotate other pairs.");
    }
    if (pairs.length > MAX_LINES) {
      LOG.warn("{}: only the first {} lines with links are learned from.", gold.name(), MAX_LINES);
    }
    return Arrays.copyOf(pairs, Math.min(pairs.length, MAX_LINES));
  }

  private List<Trial> describe(LinkEvidence pair, Links sure, Links possible) {
    Candidates candidates = new Candidates(pair, profile);
    Links links = candidates.links();
    List<Trial> line = new ArrayList<>();
    for (int link = 0; link < links.size(); link++) {
      int s = links.source(link);
      int t = links.target(link);
      line.add(
          new Trial(
              inputs.example(candidates, s, t, sure.contains(s, t)),
              possible.contains(s, t),
              candidates.posterior(s, t)));
    }
    return line;
  }

  private Network fitWithout(int fold, int folds) {
    List<Network.Example> examples =
        IntStream.range(0, lines.size())
            .filter(line -> line % folds != fold)
            .mapToObj(lines::get)
            .flatMap(List::stream)
            .filter(candidate -> candidate.example().truth() || !candidate.possible())
            .map(Trial::example)
            .toList();
    return Network.fit(examples, inputs.size(), fold);
  }

  private LinkClassifier.Rule rule(float trust, double[][] learned) {
    double errorRate = errorRate(new LinkClassifier.Rule(trust, 0.5f), learned);
    return new LinkClassifier.Rule(trust, (float) Math.max(0.25, (1 - errorRate) / 2));
  }

  private double errorRate(LinkClassifier.Rule rule, double[][] learned) {
    long kept = 0;
    long right = 0;
    for (int line = 0; line < learned.length; line++) {
      for (int link = 0; link < learned[line].length; link++) {
        Trial candidate = lines.get(line).get(link);
        if (rule.keeps(learned[line][link], candidate.posterior())) {
          kept++;
          right += (candidate.example().truth() ? 1 : 0) + (candidate.possible() ? 1 : 0);
        }
      }
    }
    return 1 - (double) right / (double) Math.max(1, kept + sureLinks);
  }
}
