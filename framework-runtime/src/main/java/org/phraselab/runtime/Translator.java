package org.phraselab.runtime;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phraselab.api.Experimental;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Translated;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.lab.translation.Derivation;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.Document;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Prefix;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.decode.WordPosteriors;

/**
 * A loaded system, from raw text to raw text. Any number of threads may share it, and a sentence's
 * translation depends on nothing but the sentence.
 */
public final class Translator implements Closeable {
  private final TranslationSystem system;
  private final Workers workers;
  private final Owner extensions;
  private volatile boolean closed;

  /**
   * One translation of a sentence.
   *
   * @param modelScore the weighted sum of its features' scores; higher is better
   * @param scores the unweighted scores by name, such as {@code phi.forward}
   * @param tokens the tokens of the text, in order
   * @param links which characters of the source each token translates
   */
  public record Candidate(
      String text,
      double modelScore,
      Map<String, Double> scores,
      List<Token> tokens,
      List<Link> links) {
    /** A candidate without details. */
    public Candidate(String text, double modelScore) {
      this(text, modelScore, Map.of(), List.of(), List.of());
    }
  }

  /**
   * A token of a translation, such as a word or a comma. It is never a subword.
   *
   * @param span where it stands in the translation's text
   * @param posterior how sure the search is of it, from 0 to 1
   */
  @Experimental
  public record Token(String text, Span span, double posterior) {}

  /**
   * Characters of the source as it was typed, and the token of the translation that they became.
   */
  @Experimental
  public record Link(Span source, Span target) {}

  Translator(TranslationSystem system, Workers workers, Owner extensions) {
    this.system = system;
    this.workers = workers;
    this.extensions = extensions;
  }

  /** Translates one sentence on the calling thread. */
  public String translate(String sentence) {
    return system().translate(sentence);
  }

  /** Translates sentences on the workspace's threads, and gives the results in order. */
  public List<String> translateAll(List<String> sentences) {
    String[] lines = sentences.toArray(String[]::new);
    workers.run(lines.length, (line, worker) -> lines[line] = translate(lines[line]));
    return List.of(lines);
  }

  /** Up to {@code count} translations with distinct tokens, the best by model score first. */
  public List<Candidate> nBest(String sentence, int count) {
    return nBest(Sentence.of(sentence), count);
  }

  /** The same for a sentence with layers and labels, as {@link Sentence#of(String)} begins one. */
  @Experimental
  public List<Candidate> nBest(Sentence sentence, int count) {
    if (count < 1 || count > Decoder.MAX_TRANSLATIONS) {
      throw new IllegalArgumentException(
          "count must be from 1 to " + Decoder.MAX_TRANSLATIONS + ", not " + count);
    }
    Sentence source = system().text().source(sentence);
    Decoding decoding = system.decode(source, new Decoder.Request(count, true, true));
    WordPosteriors posteriors = new WordPosteriors(decoding, system.decoder().weights());
    return decoding.translations().stream()
        .limit(count)
        .map(each -> describe(source, each, posteriors))
        .toList();
  }

  /** The translation that {@link #translate} gives, with its details. */
  @Experimental
  public Candidate best(String sentence) {
    return best(Sentence.of(sentence), Prefix.NONE, new Document(false));
  }

  /** The best translation that begins with the prefix, as {@code translate --prefixes} gives it. */
  @Experimental
  public Candidate complete(String sentence, String prefix) {
    return best(Sentence.of(sentence), Prefix.of(prefix, system().text()), new Document(false));
  }

  /** The best derivation of a given translation, as {@code translate --references} finds it. */
  @Experimental
  public Candidate force(String sentence, String translation) {
    return best(
        Sentence.of(sentence), Prefix.whole(translation, system().text()), new Document(false));
  }

  /**
   * Translates sentences with layers and labels on the workspace's threads. A feature that reads
   * documents sees the earlier sentences of each.
   */
  @Experimental
  public List<Candidate> bestOfAll(List<Sentence> sentences) {
    Model model = system().decoder().model();
    var ranges = Document.ranges(sentences, model);
    List<Candidate> all = new ArrayList<>();
    workers.<List<Candidate>>inOrder(
        ranges.size(),
        (task, worker) -> {
          Document document = new Document(model.readsDocuments());
          return IntStream.range(ranges.get(task).start(), ranges.get(task).end())
              .mapToObj(line -> best(sentences.get(line).withNumber(line), Prefix.NONE, document))
              .toList();
        },
        all::addAll);
    return List.copyOf(all);
  }

  /** Closes the system's extensions, such as a program that it keeps running. */
  @Override
  public void close() throws IOException {
    closed = true;
    extensions.close();
  }

  private TranslationSystem system() {
    if (closed) {
      throw new IllegalStateException("This translator is closed. Load the system again.");
    }
    return system;
  }

  private Candidate best(Sentence typed, Prefix prefix, Document document) {
    Sentence source = document.next(system().text().source(typed));
    Decoding decoding = system.decode(source, new Decoder.Request(1, true, true, prefix));
    Translation chosen = system.choose(decoding);
    document.add(source, chosen);
    return describe(source, chosen, new WordPosteriors(decoding, system.decoder().weights()));
  }

  private Candidate describe(Sentence source, Translation translation, WordPosteriors posteriors) {
    Translated result = FinalText.withTokens(system.text(), source, translation);
    Sentence text = result.target();
    double[] ofTokens = posteriors.of(translation, text);
    Map<String, Double> scores = new LinkedHashMap<>();
    Derivation.of(source, translation, text.text(), system.decoder())
        .shares()
        .forEach(share -> scores.put(share.name(), share.value()));
    Links links = result.links();
    return new Candidate(
        text.text(),
        translation.modelScore(),
        Collections.unmodifiableMap(scores),
        IntStream.range(0, text.size())
            .mapToObj(i -> new Token(text.typed(i), text.span(i), ofTokens[i]))
            .toList(),
        IntStream.range(0, links.size())
            .mapToObj(i -> new Link(source.span(links.source(i)), text.span(links.target(i))))
            .distinct()
            .toList());
  }
}
