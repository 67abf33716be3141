package org.phraselab.runtime.internal.lab.translation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.Rescoring;
import org.phraselab.runtime.internal.smt.decode.Rescoring.Searched;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/**
 * Translates a stream of sentences: one by one, or in batches if the system has rescorers.
 *
 * @param requests what to ask of the search for each typed sentence
 */
public record Translating(
    TranslationSystem system, Workers workers, Function<Sentence, Decoder.Request> requests) {

  /** One translated sentence. The source is what the decoder got. */
  public record Result(
      TranslationSystem system, Sentence source, Decoding decoding, Translation chosen) {}

  /** Formats the results in parallel, and hands them over in the order of the input. */
  public <T> void run(SentenceReader input, Function<Result, T> format, Workers.Consumer<T> out)
      throws IOException {
    boolean byDocument = system.decoder().model().readsDocuments();
    if (byDocument || system.rescoring().isEmpty()) {
      SentenceStream.run(
          input,
          byDocument,
          workers,
          (typed, document) -> {
            Sentence source = document.next(system.text().source(typed));
            Result result = chosen(source, system.decode(source, requests.apply(typed)));
            document.add(source, result.chosen());
            return format.apply(result);
          },
          out);
    } else {
      SentenceBatches.run(
          input,
          system.rescoring().batchSize(),
          batch -> {
            List<Searched> lists = rescored(input, batch);
            workers.inOrder(
                lists.size(),
                (i, worker) -> format.apply(chosen(lists.get(i).source(), lists.get(i).decoding())),
                out);
          });
    }
  }

  private List<Searched> rescored(SentenceReader input, List<Sentence> batch) {
    List<Searched> lists = new ArrayList<>();
    workers.inOrder(
        batch.size(),
        (i, worker) -> SentenceStream.naming(input, batch.get(i), () -> search(batch.get(i))),
        lists::add);
    return system.rescoring().rescore(lists);
  }

  private Searched search(Sentence typed) {
    Rescoring rescoring = system.rescoring();
    Sentence source = system.text().source(typed);
    return new Searched(
        source, system.decoder().decode(source, rescoring.widen(requests.apply(typed))));
  }

  private Result chosen(Sentence source, Decoding decoding) {
    return new Result(system, source, decoding, system.choose(decoding));
  }
}
