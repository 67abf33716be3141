package org.phraselab.runtime.internal.smt.decode;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.smt.decode.Rescoring.Searched;
import org.phraselab.runtime.internal.smt.text.HeldOut;

/**
 * Makes the n-best lists of a dev or test set for rescoring, and holds only a batch of them at a
 * time. A document's later sentences see the decoder's best translations of the earlier ones.
 *
 * @param what how progress names the work
 */
public record HeldOutLists(
    String what, HeldOut set, HeldOutText text, Rescoring rescoring, Progress progress) {

  /** All documents or sentences of the set. */
  public List<HeldOut.Range> all() {
    return Document.ranges(text.sentences(), rescoring.decoder().model());
  }

  /** What the function makes of each source and its list, as the search gave it. */
  public <T> List<T> searched(BiFunction<Sentence, Decoding, T> use) {
    return map(all(), lists -> lists, use);
  }

  /** The same after rescoring, for these consecutive ranges. */
  public <T> List<T> rescored(List<HeldOut.Range> ranges, BiFunction<Sentence, Decoding, T> use) {
    return map(ranges, rescoring::rescore, use);
  }

  private <T> List<T> map(
      List<HeldOut.Range> ranges,
      UnaryOperator<List<Searched>> change,
      BiFunction<Sentence, Decoding, T> use) {
    List<T> results = new ArrayList<>();
    int size = rescoring.decoder().model().readsDocuments() ? 1 : rescoring.batchSize();
    int total = ranges.stream().mapToInt(range -> range.end() - range.start()).sum();
    try (Progress.Meter meter = progress.start(what, total)) {
      for (List<HeldOut.Range> batch : Lists.partition(ranges, size)) {
        List<Searched> lists = change.apply(search(batch));
        int first = batch.get(0).start();
        results.addAll(
            set.map(
                what,
                text.source(),
                batch,
                () ->
                    line ->
                        use.apply(
                            lists.get(line - first).source(), lists.get(line - first).decoding())));
        meter.advance(lists.size());
      }
    }
    return results;
  }

  private List<Searched> search(List<HeldOut.Range> batch) {
    Decoder decoder = rescoring.decoder();
    Decoder.Request request = rescoring.widen(Decoder.Request.BEST);
    boolean remember = decoder.model().readsDocuments();
    return set.map(
        what + ", one batch",
        text.source(),
        batch,
        () -> {
          Document document = new Document(remember);
          return line -> {
            Sentence source = document.next(rescoring.text().source(text.sentences().get(line)));
            Decoding decoding = decoder.decode(source, request);
            document.add(source, decoding.best());
            return new Searched(source, decoding);
          };
        });
  }
}
