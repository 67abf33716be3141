package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.plugins.search.internal.CubePruning;

class LookupsTest {
  @Property(seed = "1", tries = 100)
  void passesThatShareLookupsAndASearchGiveWhatNewDecodersGive(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = SmallModels.random(random, random.nextBoolean());
    List<List<String>> sentences =
        Stream.generate(() -> SmallModels.words(random, "aaabbbcccq", 1 + random.nextInt(8)))
            .limit(4)
            .toList();
    Lookups lookups = Lookups.forManyPasses(model);
    SearchStrategy search = narrowSearch();
    for (int pass = 0; pass < 3; pass++) {
      Weights weights = SmallModels.randomWeights(model, random);
      Decoder continuing = new Decoder(model, weights, search, lookups);
      for (List<String> sentence : sentences) {
        assertThat(list(continuing, sentence))
            .isEqualTo(list(new Decoder(model, weights, narrowSearch()), sentence));
      }
    }
  }

  private static SearchStrategy narrowSearch() {
    return new CubePruning(new CubePruning.Settings(8, 3));
  }

  private static List<String> list(Decoder decoder, List<String> sentence) {
    return decoder.decode(sentence, Decoder.Request.nBest(10)).translations().stream()
        .map(
            each -> each.words() + " " + each.modelScore() + Arrays.toString(each.scores().dense()))
        .toList();
  }
}
