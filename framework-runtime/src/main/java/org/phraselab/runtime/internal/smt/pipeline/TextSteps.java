package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.setup.SystemSetup;
import org.phraselab.runtime.internal.smt.text.TextPreparation;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.text.TextSettings;

/** Prepares each side of one training text, and filters its pairs. */
final class TextSteps {
  private final Planner planner;
  private final Wired<TextSettings> text;
  private final Optional<NamedCorpus> corpus;
  private final Optional<TextSteps> main;
  private final String suffix;
  private final Map<Side, Step> sides = new EnumMap<>(Side.class);

  /** The steps of {@code corpus.train}, from which the text models learn. */
  TextSteps(Planner planner, SystemSetup setup) {
    this(planner, Wired.alone(planner, setup.text()), setup.train(), Optional.empty(), "");
  }

  private TextSteps(
      Planner planner,
      Wired<TextSettings> text,
      Optional<NamedCorpus> corpus,
      Optional<TextSteps> main,
      String suffix) {
    this.planner = planner;
    this.text = text;
    this.corpus = corpus;
    this.main = main;
    this.suffix = suffix;
  }

  /** The steps of a further text, which is cased and split as this one is. */
  TextSteps further(NamedCorpus other, String otherSuffix) {
    return new TextSteps(planner, text, Optional.of(other), Optional.of(this), otherSuffix);
  }

  Wired<TextSettings> settings() {
    return text;
  }

  Step side(Side side) {
    return sides.computeIfAbsent(side, this::prepare);
  }

  private Step prepare(Side side) {
    NamedCorpus named =
        corpus.orElseThrow(
            () ->
                new InputException(
                    "The config needs a training text: corpus.train { source = ..., target = ... }."));
    List<String> leftOut = new ArrayList<>(List.of("filter"));
    if (side == Side.TARGET) {
      leftOut.add("splitter");
    }
    Optional<Step> pattern = main.map(steps -> steps.side(side));
    return planner
        .step("prepare", side.key() + suffix)
        .with("side", side)
        .reading(named.files(side))
        .with("one file", !named.block().pairs().isEmpty())
        .using(text, leftOut.toArray(String[]::new))
        .after(pattern.stream().toList())
        .build(
            folders -> {
              CorpusFiles files = named.block().fetch(planner.planning().lab().inputs());
              TextPreparation preparation = new TextPreparation(text.create());
              if (pattern.isPresent()) {
                preparation.prepareLike(models(pattern.get()), files, side, folders.output());
              } else {
                preparation.prepare(files, side, folders.output());
              }
            });
  }

  Step pairs() {
    Step source = side(Side.SOURCE);
    Step target = side(Side.TARGET);
    return planner
        .step("filter", suffix)
        .after(List.of(source, target))
        .using(text)
        .build(
            folders ->
                new TextPreparation(text.create())
                    .filter(planner.folder(source), planner.folder(target), folders.output()));
  }

  /** The steps that hold the text models: none without a training text. */
  List<Step> modelSteps() {
    return corpus.isEmpty() ? List.of() : List.of(side(Side.SOURCE), side(Side.TARGET));
  }

  /** The step whose models prepare further target text. */
  Step targetModelStep() {
    return main.orElse(this).side(Side.TARGET);
  }

  TextProcessor processor() throws IOException {
    return corpus.isEmpty()
        ? TextProcessor.tokenized()
        : TextProcessor.load(text.create(), models(side(Side.SOURCE)), models(side(Side.TARGET)));
  }

  /** Whether the system takes and gives tokenized text. */
  boolean isTokenized() {
    return corpus.isEmpty() || text.probe().tokenizer().expectsTokenizedText();
  }

  Path models(Step prepared) {
    return TextPreparation.models(planner.folder(prepared));
  }
}
