package org.phraselab.runtime.internal.lab.translation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.moses.MosesEscapes;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.GraphArc;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ScoreVector;
import org.phraselab.runtime.internal.smt.decode.SecondPass;
import org.phraselab.runtime.internal.smt.decode.Segment;
import org.phraselab.runtime.internal.smt.decode.Translation;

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
  public static String nBest(Sentence source, Translation translation, Model model, boolean links) {
    StringJoiner scores = new StringJoiner(" ");
    ScoreVector vector = translation.scores();
    double[] dense = vector.dense();
    for (int feature = 0; feature < model.features().size(); feature++) {
      if (model.offset(feature) < model.offset(feature + 1)) {
        scores.add(MosesEscapes.escape(model.features().get(feature).name()) + "=");
      }
      for (int i = model.offset(feature); i < model.offset(feature + 1); i++) {
        scores.add(number(dense[i]));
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
