package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** Makes a reader's line of a translation, with its prefix and its terms as they were given. */
public final class FinalText {
  private final TextProcessor processor;
  private final Sentence source;
  private final Translation translation;
  private final List<String> tokens = new ArrayList<>();
  private final Links.Builder links = new Links.Builder();

  private FinalText(TextProcessor processor, Sentence source, Translation translation) {
    this.processor = processor;
    this.source = source;
    this.translation = translation;
  }

  /** The line. The source is what the decoder got. */
  public static String of(TextProcessor processor, Sentence source, Translation translation) {
    if (translation.prefix().constrains() || !translation.terms().isEmpty()) {
      return withTokens(processor, source, translation).target().text();
    }
    return processor.output(translation.from(source));
  }

  /** The line with its tokens, their spans in it, and their links to the source's tokens. */
  public static Translated withTokens(
      TextProcessor processor, Sentence source, Translation translation) {
    Translated plain = processor.finish(translation.from(source));
    Prefix prefix = translation.prefix();
    String line = plain.target().text();
    boolean hasPrefix =
        prefix.whole() ? line.equals(prefix.text()) : line.startsWith(prefix.text());
    if (translation.terms().isEmpty() && (hasPrefix || !prefix.constrains())) {
      return plain;
    }
    return new FinalText(processor, source, translation).build();
  }

  /** Restores the given parts and those between them one by one, so that no word joins two. */
  private Translated build() {
    Prefix prefix = translation.prefix();
    List<Verbatim> given = new ArrayList<>();
    if (prefix.constrains()) {
      given.add(new Verbatim(0, prefix.tokens().size(), prefix.text()));
    }
    given.addAll(translation.terms());
    List<Verbatim> restored = new ArrayList<>();
    int done = 0;
    for (Verbatim part : given) {
      restore(done, part.start());
      int start = tokens.size();
      restore(part.start(), part.end());
      if (tokens.size() == start) {
        tokens.addAll(Tokens.split(part.text()));
      }
      restored.add(new Verbatim(start, tokens.size(), part.text()));
      done = part.end();
    }
    restore(done, translation.words().size());
    String line = prefix.whole() ? prefix.text() : write(restored);
    return new Translated(source, Sentence.of(line).cutInto(tokens), links.build());
  }

  private void restore(int start, int end) {
    List<String> words = translation.words();
    if (start >= Math.min(end, words.size())) {
      return;
    }
    Links all = translation.links();
    Links.Builder inside = new Links.Builder();
    for (int link = 0; link < all.size(); link++) {
      if (all.target(link) >= start && all.target(link) < end) {
        inside.add(all.source(link), all.target(link) - start);
      }
    }
    Translated part =
        processor.restore(
            new Translated(source, Sentence.of(words.subList(start, end)), inside.build()));
    for (int link = 0; link < part.links().size(); link++) {
      links.add(part.links().source(link), tokens.size() + part.links().target(link));
    }
    tokens.addAll(part.target().tokens());
  }

  private String write(List<Verbatim> parts) {
    Sentence plain =
        Sentence.of(processor.write(new Translated(source, Sentence.of(tokens), links.build())))
            .cutInto(tokens);
    StringBuilder line = new StringBuilder();
    int done = 0;
    for (Verbatim part : parts) {
      if (part.start() == 0 && translation.prefix().constrains()) {
        line.append(part.text());
      } else {
        int start = Math.max(done, plain.span(part.start()).start());
        append(line, plain.text().substring(done, start));
        line.append(beginsSentence(plain, part) ? capitalized(part.text()) : part.text());
      }
      done = part.end() == 0 ? done : Math.max(done, plain.span(part.end() - 1).end());
    }
    append(line, plain.text().substring(done));
    return line.toString();
  }

  /** A prefix may end in a space of its own. */
  private static void append(StringBuilder line, String text) {
    boolean spaced = !line.isEmpty() && Tokens.isBreak(line.charAt(line.length() - 1));
    line.append(spaced ? text.stripLeading() : text);
  }

  /** Whether the caser gave a capital to a term that has none of its own. */
  private boolean beginsSentence(Sentence plain, Verbatim term) {
    String written = plain.typed(term.start());
    return !written.isEmpty()
        && Character.isUpperCase(written.codePointAt(0))
        && !Character.isUpperCase(tokens.get(term.start()).codePointAt(0))
        && term.text().codePoints().noneMatch(Character::isUpperCase);
  }

  private static String capitalized(String text) {
    return Character.toString(Character.toTitleCase(text.codePointAt(0)))
        + text.substring(text.offsetByCodePoints(0, 1));
  }
}
