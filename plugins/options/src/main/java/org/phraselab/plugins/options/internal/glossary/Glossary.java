package org.phraselab.plugins.options.internal.glossary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.options.Offer;
import org.phraselab.api.options.Offers;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/** Offers or forces a user's translations of terms. Its score counts the terms that are used. */
@Extension
@ExtensionType(name = "glossary", summary = "Offers or forces the translations of listed terms.")
public final class Glossary implements OptionSource {

  /** What a listed translation means to the decoder. */
  public enum Mode {
    OFFER,
    FORCE
  }

  /** The settings. */
  public record Settings(
      @Setting(doc = "Terms and their translations as raw text, in two columns or as TMX.")
          Path file,
      @Setting(
              byDefault = "offer",
              doc = "Whether a listed translation competes with the others or replaces them.")
          Mode mode,
      @Setting(byDefault = "false", doc = "Whether a term must have the listed letter case.")
          boolean matchCase,
      @Setting(byDefault = "false", doc = "Uses a term only if it has a word that no table knows.")
          boolean onlyUnknown,
      @Setting(byDefault = "{ type = auto }", doc = "The format of the file.")
          CorpusReader reader) {}

  private final Settings settings;
  private final Terms terms = new Terms();

  /** Reads the file, so that a mistake in it shows before any training. */
  public Glossary(Settings settings, TextFiles files) throws IOException {
    this.settings = settings;
    try (Lines lines = files.open(settings.file())) {
      settings.reader().read(lines, this::add);
    }
  }

  /** An offered term has no table scores to pay, so it needs no bonus to be preferred. */
  @Override
  public double initialWeight(int score) {
    return 0;
  }

  private void add(String rawSource, String rawTarget) {
    String source = String.join(" ", Tokens.split(rawSource));
    String target = String.join(" ", Tokens.split(rawTarget));
    if (source.isEmpty() != target.isEmpty()) {
      throw new InputException(
          "%s: the entry '%s' has only one side. Give both a term and its translation, or remove it."
              .formatted(settings.file(), source + target));
    }
    if (!source.isEmpty()) {
      terms.add(source, target);
    }
  }

  @Override
  public Finder load(Path folder) {
    return (sentence, offers) ->
        terms.find(
            sentence,
            settings.matchCase(),
            (span, target) -> offer(sentence, span, target, offers));
  }

  private void offer(Sentence sentence, Span span, String target, Offers offers) {
    if (settings.onlyUnknown()
        && IntStream.range(0, sentence.size())
            .noneMatch(token -> sentence.span(token).overlaps(span) && offers.isUnknown(token))) {
      return;
    }
    Offer offer = offers.addText(span, target);
    offer.add(1);
    if (settings.mode() == Mode.FORCE) {
      offer.force();
    }
  }
}
