package org.phraselab.runtime.internal.lab.translation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.compare.TerminalFormat;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.smt.decode.Diagnosis;

/**
 * What {@code explain} prints.
 *
 * @param optimal whether the search proved that no translation scores higher
 */
public record Explanation(
    List<String> source, Derivation translation, boolean optimal, Optional<Reference> reference) {
  private static final int DECIMALS = 4;

  /** The outcome of decoding toward a reference. */
  public record Reference(Diagnosis diagnosis, Optional<Derivation> derivation) {
    /** Why the search did or did not give the reference, in words. */
    public String verdict() {
      return Explanation.verdict(diagnosis);
    }
  }

  /** Tables for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append("Source: ").append(PlainText.oneLine(String.join(" ", source))).append('\n');
    text.append(describe("Translation", translation));
    if (optimal) {
      text.append("\nThe search proved that no translation scores higher.\n");
    }
    reference.ifPresent(
        found -> {
          if (found.diagnosis().verdict() != Diagnosis.Verdict.CORRECT) {
            found
                .derivation()
                .ifPresent(each -> text.append('\n').append(describe("Reference", each)));
          }
          text.append("\nVerdict: ").append(verdict(found.diagnosis())).append('\n');
        });
    return text.toString();
  }

  /** One JSON object. */
  public String json() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("source", source);
    fields.put("translation", translation);
    fields.put("optimal", optimal);
    reference.ifPresent(
        found -> {
          String verdict = found.diagnosis().verdict().name();
          fields.put("verdict", verdict.toLowerCase(Locale.ROOT).replace('_', '-'));
          found.derivation().ifPresent(derivation -> fields.put("reference", derivation));
          fields.put("uncovered", found.diagnosis().uncovered());
        });
    return Json.pretty(fields);
  }

  private static String verdict(Diagnosis diagnosis) {
    double best = diagnosis.best().modelScore();
    String margin =
        number(Math.abs(diagnosis.forced().map(each -> each.modelScore() - best).orElse(0.0)));
    return switch (diagnosis.verdict()) {
      case CORRECT -> "no error. The search found the reference.";
      case SEARCH_ERROR ->
          "search error. The reference scores " + margin + " higher than what the search found.";
      case MODEL_ERROR ->
          "model error. The reference can be derived, but scores " + margin + " lower.";
      case UNREACHABLE ->
          diagnosis.uncovered().isEmpty()
              ? "unreachable. Options cover each of its words, but no derivation within the"
                  + " distortion limit spells it and translates every source word."
              : "unreachable. No option covers: "
                  + PlainText.oneLine(String.join(" ", diagnosis.uncovered()));
    };
  }

  private static String describe(String what, Derivation derivation) {
    return (what + ": " + PlainText.oneLine(derivation.text()) + "\n\n")
        + (TerminalFormat.render(phrases(derivation)) + "\n")
        + TerminalFormat.render(shares(derivation));
  }

  private static Table phrases(Derivation derivation) {
    List<List<String>> rows = new ArrayList<>();

    for (Derivation.Phrase phrase : derivation.phrases()) {
      int jump = phrase.jump();
      rows.add(
          List.of(
              TypedOrder.runs(phrase.positions()),
              (jump > 0 ? "+" : "") + jump,
              phrase.source(),
              phrase.target() + (phrase.copied() ? " (copied)" : ""),
              number(phrase.score())));
    }
    return new Table(
        "Phrases, in target order",
        List.of(
            Column.number("span"),
            Column.number("jump"),
            Column.text("source"),
            Column.text("target"),
            Column.number("score")),
        rows);
  }

  /** Each score's value, weight and share. */
  public static Table shares(Derivation derivation) {
    List<List<String>> rows = new ArrayList<>();
    for (Derivation.Share share : derivation.shares()) {
      rows.add(
          List.of(
              share.name(), number(share.value()), number(share.weight()), number(share.share())));
    }
    rows.add(List.of("model score", "", "", number(derivation.modelScore())));
    return new Table(
        "Features",
        List.of(
            Column.text("score"),
            Column.number("value"),
            Column.number("weight"),
            Column.number("share")),
        rows);
  }

  private static String number(double value) {
    return Decimals.fixed(value, DECIMALS);
  }
}
