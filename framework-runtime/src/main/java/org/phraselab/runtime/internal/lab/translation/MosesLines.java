package org.phraselab.runtime.internal.lab.translation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;
import org.phraselab.runtime.internal.formats.moses.MosesLabels;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.GraphArc;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ScoreVector;
import org.phraselab.runtime.internal.smt.decode.SecondPass;
import org.phraselab.runtime.internal.smt.decode.Segment;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/** Translations in Moses' line formats. The words are tokens, with bars and brackets escaped. */
public final class MosesLines {
  private static final String BARS = " ||| ";

  private MosesLines() {}

  /** A score with up to six decimals. */
  public static String number(double value) {
    return new BigDecimal(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** {@code sentence ||| words ||| feature= scores ... ||| model score}, and links if wanted. */
  public static String nBest(
      Sentence source,
      Translation translation,
      Model model,
      Map<String, List<Integer>> unlisted,
      boolean links) {
    StringJoiner scores = new StringJoiner(" ");
    ScoreVector vector = translation.scores();
    double[] dense = vector.dense();
    for (int feature = 0; feature < model.features().size(); feature++) {
      String name = model.features().get(feature).name();
      List<Integer> left = unlisted.getOrDefault(name, List.of());
      int size = model.offset(feature + 1) - model.offset(feature);
      if (size > left.size()) {
        scores.add(MosesEscapes.escape(name) + "=");
      }
      for (int i = 0; i < size; i++) {
        if (!left.contains(i)) {
          scores.add(number(dense[model.offset(feature) + i]));
        }
      }
    }
    SecondPass second = translation.secondPass();
    for (int i = second.corrections(); i < second.names().size(); i++) {
      String name = second.names().get(i).substring(SecondPass.PREFIX.length());
      scores.add(MosesEscapes.escape(name) + "= " + number(second.value(i)));
    }
    // Moses' tools know a sparse score by the underscore in its name.
    new TreeMap<>(vector.sparse())
        .forEach(
            (name, value) ->
                scores.add(
                    MosesEscapes.escape(name.replaceFirst(":", "_")) + "= " + number(value)));
    return (source.number() + BARS + words(translation.words()) + BARS + scores)
        + (BARS
            + number(translation.finalScore())
            + (links ? BARS + new TypedOrder(source).links(translation.links()) : ""));
  }

  /** What to tell a user whose n-best lists Moses' tuning tools would misread. */
  public static Optional<String> labelNotice(Model model) {
    List<String> names =
        model.features().stream()
            .filter(feature -> !feature.declared().scoreNames().isEmpty())
            .map(ModelFeature::name)
            .filter(name -> !MosesLabels.isSafe(name))
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("Moses' tuning tools misread these labels in an n-best list: "
                    + String.join(", ", names))
                + ". For those tools, name features with letters and digits only.");
  }

  /** Each phrase followed by its source span, as in {@code a man |0-1|}. */
  public static String segments(Sentence source, Translation translation) {
    TypedOrder order = new TypedOrder(source);
    StringJoiner line = new StringJoiner(" ");
    for (Segment segment : translation.segments()) {
      segment.pair().target().words().forEach(word -> line.add(MosesEscapes.escape(word)));
      line.add("|" + TypedOrder.runs(order.places(segment.start(), segment.end())) + "|");
    }
    return line.toString();
  }

  /** One line for each arc: {@code sentence ||| from to ||| source span ||| words ||| score}. */
  public static String graph(Sentence source, Decoding decoding) {
    TypedOrder order = new TypedOrder(source);
    StringBuilder lines = new StringBuilder();
    for (GraphArc arc : decoding.graph()) {
      lines.append(source.number()).append(BARS).append(arc.from()).append(' ').append(arc.to());
      lines
          .append(BARS)
          .append(TypedOrder.runs(order.places(arc.option().start(), arc.option().end())));
      lines.append(BARS).append(words(arc.option().target().words()));
      lines.append(BARS).append(number(arc.score())).append('\n');
    }
    return lines.toString();
  }

  /** The tokens, joined by spaces. */
  public static String words(List<String> tokens) {
    return MosesEscapes.escape(String.join(" ", tokens));
  }
}
