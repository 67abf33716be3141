package org.phraselab.runtime.internal.smt.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.testing.SampleData;

class TargetLayersTest {
  @Test
  void aPairHasTheValuesThatItHadMostOften(@TempDir Path folder) throws IOException {
    AlignedCorpus sample = SampleData.all().alignedCorpus();
    Random random = new Random(1);
    List<Sentence> tagged = new ArrayList<>();
    for (int number = 0; number < sample.size(); number++) {
      Sentence sentence = sample.target().annotated(number);
      tagged.add(
          sentence.withLayer(
              "tag", random.ints(sentence.size(), 0, 2).mapToObj(String::valueOf).toList()));
    }
    AlignedCorpus corpus =
        new AlignedCorpus(sample.source(), Corpus.ofSentences(tagged), sample.alignment());
    Map<String, List<List<String>>> seen = new HashMap<>();
    for (int number = 0; number < corpus.size(); number++) {
      SentencePair pair = SentencePair.of(corpus, number);
      pair.consistentSpans(
          7,
          (start, end, from, to, count) ->
              seen.computeIfAbsent(
                      pair.source().slice(start, end) + "|" + pair.target().slice(from, to),
                      key -> new ArrayList<>())
                  .add(pair.annotatedTarget().layer("tag").subList(from, to)));
    }

    TargetLayers.write(SampleData.all().phraseTable(), corpus, folder);
    PhraseTable table = TargetLayers.attach(SampleData.all().phraseTable(), folder);

    assertThat(table.size()).hasValue(seen.size());
    table.forEach(
        0,
        seen.size(),
        pair -> {
          List<List<String>> all = seen.get(pair.source() + "|" + pair.target());
          int most =
              all.stream().mapToInt(each -> Collections.frequency(all, each)).max().orElseThrow();
          assertThat(Collections.frequency(all, pair.targetLayer("tag").words())).isEqualTo(most);
        });
  }

  @Test
  void layersHideNothingElseOfATableOrAPair() {
    assertThat(names(LayeredTable.Pair.class)).containsAll(names(PhrasePair.class));
    // The default of translations() goes through lookup(), and so gives the layers too.
    assertThat(names(PhraseTable.class))
        .filteredOn(name -> !name.equals("translations"))
        .isSubsetOf(names(LayeredTable.class));
  }

  private static List<String> names(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods()).map(Method::getName).toList();
  }
}
