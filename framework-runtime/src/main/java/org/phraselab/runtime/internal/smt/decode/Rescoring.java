package org.phraselab.runtime.internal.smt.decode;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** A system's second pass: it scores n-best lists with the rescorers, and sorts them again. */
public record Rescoring(
    List<CheckedRescorer> rescorers, int nBest, TextProcessor text, Decoder decoder) {
  /** The weight of a score that was neither tuned nor given one, as for features. */
  private static final double UNTUNED = 0.1;

  /** About the most candidates in a batch, which bounds the memory. */
  private static final int BATCH = 50_000;

  /** The n-best list of a sentence. */
  public record Searched(Sentence source, Decoding decoding) {}

  public boolean isEmpty() {
    return rescorers.isEmpty();
  }

  /** The most sentences to rescore at once. */
  public int batchSize() {
    return BATCH / nBest;
  }

  /** What to ask of the search in place of this request. */
  public Decoder.Request widen(Decoder.Request request) {
    return new Decoder.Request(nBest, true, request.graph(), request.prefix());
  }

  /** The lists in the order of their final scores, by one call of each rescorer. */
  public List<Searched> rescore(List<Searched> lists) {
    List<Rescorer.Candidate> batch = new ArrayList<>();
    for (Searched list : lists) {
      list.decoding()
          .translations()
          .forEach(each -> batch.add(new Entry(list.source(), each, text)));
    }
    if (batch.isEmpty()) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    decoder.model().scoreNames().forEach(name -> names.add(SecondPass.PREFIX + name));
    int corrections = names.size();
    List<Double> weights = new ArrayList<>();
    names.forEach(name -> weights.add(decoder.weights().rescoring().getOrDefault(name, 0.0)));
    List<List<double[]>> scores = new ArrayList<>();
    for (CheckedRescorer rescorer : rescorers) {
      List<double[]> rows = rescorer.score(Collections.unmodifiableList(batch));
      List<String> own =
          SecondPass.names(rescorer.name(), rescorer.scoreNames(), rows.get(0).length);
      scores.add(rows);
      names.addAll(own);
      weights.addAll(weightsOf(rescorer.name(), own));
    }
    double[] allWeights = Doubles.toArray(weights);
    List<Searched> rescored = new ArrayList<>();
    int next = 0;
    for (Searched list : lists) {
      Decoding first = list.decoding();
      List<Translation> translations = new ArrayList<>();
      for (Translation each : first.translations()) {
        double[] values = each.scores().dense();
        for (List<double[]> rows : scores) {
          values = Doubles.concat(values, rows.get(next));
        }
        next++;
        translations.add(each.with(new SecondPass(names, corrections, allWeights, values)));
      }
      translations.sort(Comparator.comparingDouble(each -> -each.finalScore()));
      // What the search proved about its own best says nothing about the new one.
      rescored.add(
          new Searched(
              list.source(), new Decoding(translations, false, first.graph(), first.rejected())));
    }
    return rescored;
  }

  private List<Double> weightsOf(String rescorer, List<String> names) {
    Map<String, Double> known = decoder.weights().rescoring();
    long count =
        known.keySet().stream().filter(name -> SecondPass.belongsTo(name, rescorer)).count();
    if (count > 0 && (count != names.size() || !known.keySet().containsAll(names))) {
      throw new InputException(
          ("rescorers.%s gives %s score(s), but has %s weight(s). It must give every translation"
                  + " the same number of scores, and 'weights' must have one for each.")
              .formatted(rescorer, names.size(), count));
    }
    return names.stream().map(name -> known.getOrDefault(name, UNTUNED)).toList();
  }

  /** Makes what a rescorer reads only when it asks. */
  private record Entry(Sentence source, Translation translation, TextProcessor processor)
      implements Rescorer.Candidate {
    @Override
    public List<String> tokens() {
      return translation.words();
    }

    @Override
    public Links links() {
      return translation.links();
    }

    @Override
    public String text() {
      return FinalText.of(processor, source, translation);
    }

    @Override
    public double modelScore() {
      return translation.modelScore();
    }
  }
}
