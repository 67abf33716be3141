package org.phraselab.runtime.internal.lab.translation;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;
import org.phraselab.runtime.internal.smt.decode.Document;

/**
 * Works on sentences in parallel, and hands each result over as soon as those before it are done,
 * so that a caller may wait for one line's result before it sends the next. It holds only a few
 * lines. Where documents count and the text labels them, all this holds for whole documents
 * instead.
 */
public final class SentenceStream {
  private final SentenceReader input;
  private final boolean byDocument;
  private @Nullable Sentence ahead;
  private int turn;
  private boolean ended;

  private SentenceStream(SentenceReader input, boolean byDocument) {
    this.input = input;
    this.byDocument = byDocument;
  }

  /**
   * Runs the work on each typed sentence. A failure names the line.
   *
   * @param byDocument whether the sentences of a document must be worked on in order
   */
  public static <T> void run(
      SentenceReader input,
      boolean byDocument,
      Workers workers,
      BiFunction<Sentence, Document, T> work,
      Workers.Consumer<T> results)
      throws IOException {
    SentenceStream stream = new SentenceStream(input, byDocument);
    if (byDocument && !stream.workUntilLabelled(work, results)) {
      return;
    }
    try {
      workers.inOrder(
          Integer.MAX_VALUE,
          (task, worker) -> stream.applyToAll(work, stream.read(task)),
          some -> {
            for (T result : some) {
              results.accept(result);
            }
          });
    } catch (EndOfInput expected) {
      // Workers finish all tasks before the one that failed.
    }
  }

  /** Sentences without the label are one document. Returns whether any others follow. */
  private <T> boolean workUntilLabelled(
      BiFunction<Sentence, Document, T> work, Workers.Consumer<T> results) throws IOException {
    Document document = new Document(true);
    for (ahead = input.next(); ahead != null; ahead = input.next()) {
      if (ahead.labels().containsKey(Sentence.DOCUMENT)) {
        return true;
      }
      results.accept(apply(work, ahead, document));
    }
    return false;
  }

  private <T> List<T> applyToAll(BiFunction<Sentence, Document, T> work, List<Sentence> sentences) {
    Document document = new Document(byDocument);
    return sentences.stream().map(sentence -> apply(work, sentence, document)).toList();
  }

  private <T> T apply(BiFunction<Sentence, Document, T> work, Sentence typed, Document document) {
    return naming(input, typed, () -> work.apply(typed, document));
  }

  /** Does the work for a sentence. A failure names its line. */
  static <T> T naming(SentenceReader input, Sentence typed, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      String message = input.place(typed) + ": " + (e.getMessage() == null ? e : e.getMessage());
      throw e instanceof InputException
          ? new InputException(message, e)
          : new IllegalStateException(message, e);
    }
  }

  private synchronized List<Sentence> read(int task) throws IOException {
    try {
      while (turn < task && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    List<Sentence> sentences = List.of();
    try {
      sentences = ended ? sentences : readNext();
    } finally {
      ended = sentences.isEmpty();
      turn++;
      notifyAll();
    }
    if (sentences.isEmpty()) {
      throw new EndOfInput();
    }
    return sentences;
  }

  /** The next sentence or document; none at the end. */
  private List<Sentence> readNext() throws IOException {
    if (!byDocument) {
      Sentence next = input.next();
      return next == null ? List.of() : List.of(next);
    }
    List<Sentence> sentences = new ArrayList<>();
    while (ahead != null && (sentences.isEmpty() || Document.continues(sentences.get(0), ahead))) {
      sentences.add(ahead);
      ahead = input.next();
    }
    return sentences;
  }

  private static final class EndOfInput extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
