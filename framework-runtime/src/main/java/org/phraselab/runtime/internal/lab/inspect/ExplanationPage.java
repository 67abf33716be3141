package org.phraselab.runtime.internal.lab.inspect;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.page.Directed;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.page.Page;
import org.phraselab.runtime.internal.lab.translation.Derivation;
import org.phraselab.runtime.internal.lab.translation.Explanation;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.TableEntry;

/** What {@code explain --html} writes: a derivation, and the rivals that lost to it. */
public final class ExplanationPage {
  /** How many other translations of the sentence to show. */
  public static final int RIVALS = 10;

  private static final Page PAGE = new Page("inspect/explanation.mustache", List.of(), List.of());
  private static final int REASONS = 3;
  private static final int OTHER_OPTIONS = 4;

  private ExplanationPage() {}

  record Content(
      Directed source,
      List<Drawn> derivations,
      String verdict,
      List<Rival> rivals,
      List<Grid> options) {}

  record Drawn(String heading, Directed text, Drawing phrases, Drawing shares, List<Grid> table) {}

  record Rival(String margin, Directed text, String reasons, Drawing phrases) {}

  /**
   * The page.
   *
   * @param others translations from the n-best list, which may include the chosen one
   */
  public static String html(Explanation explanation, List<Derivation> others, Decoder decoder)
      throws IOException {
    Derivation chosen = explanation.translation();
    List<Drawn> derivations = new ArrayList<>(List.of(drawn("Translation", chosen)));
    explanation
        .reference()
        .flatMap(Explanation.Reference::derivation)
        .filter(reference -> !reference.equals(chosen))
        .ifPresent(reference -> derivations.add(drawn("Reference", reference)));
    return PAGE.html(
        "Phraselab explanation",
        new Content(
            new Directed(String.join(" ", explanation.source())),
            derivations,
            explanation.reference().map(Explanation.Reference::verdict).orElse(""),
            others.stream()
                .filter(other -> !other.text().equals(chosen.text()))
                .limit(RIVALS)
                .map(other -> rival(other, chosen))
                .toList(),
            options(chosen, decoder)));
  }

  private static Drawn drawn(String heading, Derivation derivation) {
    return new Drawn(
        heading,
        new Directed(derivation.text()),
        DerivationCharts.phrases(derivation),
        DerivationCharts.shares(derivation),
        Grid.of(Explanation.shares(derivation)));
  }

  private static Rival rival(Derivation other, Derivation chosen) {
    Map<String, Double> leads = new LinkedHashMap<>();
    other.shares().forEach(share -> leads.merge(share.name(), share.share(), Double::sum));
    chosen.shares().forEach(share -> leads.merge(share.name(), -share.share(), Double::sum));
    return new Rival(
        Decimals.signed(other.modelScore() - chosen.modelScore()),
        new Directed(other.text()),
        (largest("Loses on ", leads, -1) + " " + largest("Gains on ", leads, 1)).strip(),
        DerivationCharts.phrases(other));
  }

  private static String largest(String opening, Map<String, Double> leads, int sign) {
    String listed =
        leads.entrySet().stream()
            .filter(lead -> sign * lead.getValue() >= 0.005)
            .sorted(Comparator.comparingDouble(lead -> -sign * lead.getValue()))
            .limit(REASONS)
            .map(lead -> lead.getKey() + " (" + Decimals.signed(lead.getValue()) + ")")
            .collect(joining(", "));
    return listed.isEmpty() ? "" : opening + listed + ".";
  }

  private static List<Grid> options(Derivation chosen, Decoder decoder) {
    List<List<String>> rows = new ArrayList<>();
    for (Derivation.Phrase phrase : chosen.phrases()) {
      Map<String, String> estimates = new LinkedHashMap<>();
      for (TableEntry entry : TableEntry.of(decoder, Tokens.split(phrase.source()))) {
        estimates.putIfAbsent(
            entry.pair().target().toString(), " (" + Decimals.score(entry.estimate()) + ")");
      }
      String own = Objects.requireNonNullElse(estimates.remove(phrase.target()), "");
      rows.add(
          List.of(
              phrase.source(),
              phrase.target() + own,
              estimates.entrySet().stream()
                  .limit(OTHER_OPTIONS)
                  .map(other -> other.getKey() + other.getValue())
                  .collect(joining(" | "))));
    }
    return Grid.of(
        new Table(
            "",
            List.of(Column.text("source"), Column.text("chosen"), Column.text("the best others")),
            rows));
  }
}
