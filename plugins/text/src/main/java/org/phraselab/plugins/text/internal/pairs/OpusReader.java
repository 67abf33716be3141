package org.phraselab.plugins.text.internal.pairs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

/** Reads an archive with a text file for each language, such as {@code Books.de-en.de}. */
@Extension
@ExtensionType(
    name = "opus",
    summary = "Reads a zip archive of two text files, as OPUS offers them.")
public final class OpusReader implements CorpusReader {
  private static final Pattern NO_TEXT =
      Pattern.compile("(?i).*\\.(xml|ids|scores?|md|html|pdf|ya?ml|json)");
  private static final Pattern NAME =
      Pattern.compile("(?i)(?:.*[./])?([^./]+?)(\\.txt)?(\\.(gz|bz2|xz))?");
  private static final Pattern DIRECTION = Pattern.compile("[./](\\w+)-\\w+\\.");

  /** The settings. */
  public record Settings(
      @Setting(doc = LanguageChoice.SOURCE_DOC) Optional<String> sourceLanguage,
      @Setting(doc = LanguageChoice.TARGET_DOC) Optional<String> targetLanguage) {}

  private final LanguageChoice choice;

  /** Reads as the settings say. */
  public OpusReader(Settings settings) {
    this.choice = new LanguageChoice(settings.sourceLanguage(), settings.targetLanguage());
  }

  @Override
  public void read(Lines archive, Sink pairs) throws IOException {
    Map<String, String> byLanguage = new TreeMap<>();
    for (String member : archive.members()) {
      Matcher name = NAME.matcher(member);
      if (!NO_TEXT.matcher(member).matches()
          && name.matches()
          && byLanguage.put(name.group(1), member) != null) {
        throw notTwoTexts(archive);
      }
    }
    if (byLanguage.size() < 2) {
      throw notTwoTexts(archive);
    }
    Optional<String> first = firstLanguage(byLanguage);
    LanguageChoice.Sides sides = choice.require(archive.name(), byLanguage.keySet(), first);
    if (sides.source().size() > 1 || sides.target().size() > 1) {
      throw LanguageChoice.unclear(
          archive.name(), "has more than two languages", byLanguage.keySet());
    }
    choice.announce(archive.name(), sides, false);
    try (Lines sources = archive.member(requireNonNull(byLanguage.get(sides.source().get(0))));
        Lines targets = archive.member(requireNonNull(byLanguage.get(sides.target().get(0))))) {
      readInStep(sources, targets, pairs);
    }
  }

  /** The language that names such as {@code Books.en-de.de} put first. */
  private static Optional<String> firstLanguage(Map<String, String> byLanguage) {
    return byLanguage.values().stream()
        .flatMap(member -> DIRECTION.matcher("/" + member).results())
        .map(direction -> direction.group(1))
        .filter(byLanguage::containsKey)
        .findFirst();
  }

  private static void readInStep(Lines sources, Lines targets, Sink pairs) throws IOException {
    String source = sources.next();
    String target = targets.next();
    while (source != null || target != null) {
      if (source != null && target != null) {
        pairs.accept(source, target);
      }
      source = source == null ? null : sources.next();
      target = target == null ? null : targets.next();
    }
    if (sources.number() != targets.number()) {
      throw new InputException(
          "%s has %s lines, but %s has %s. Each line of one must translate the same line of the other."
              .formatted(sources.name(), sources.number(), targets.name(), targets.number()));
    }
  }

  private static InputException notTwoTexts(Lines archive) {
    String found =
        archive.members().isEmpty() ? "" : " (found: " + String.join(", ", archive.members()) + ")";
    return new InputException(
        archive.name()
            + " is no zip archive with one text file for each language"
            + found
            + ". Unpack it, and name the files.");
  }
}
