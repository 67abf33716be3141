package org.phraselab.runtime.internal.smt.table;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueType;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Services;

/** The checked settings of an extraction. */
record ExtractionPlan(
    PairFilter filter,
    Extractor extractor,
    Configured<PhraseTableStore> store,
    SortedMap<String, Configured<Feature>> features,
    ReorderingScores reordering) {

  /** All of the {@code text} block that applies to text which is tokenized already. */
  public record Text(@Setting(doc = "Which pairs to extract from.") PairFilter filter) {}

  /** Checks a complete config, before any work starts. */
  static ExtractionPlan of(Config config, Extensions extensions, Services services) {
    Configured<PhraseTableStore> store =
        extensions.configure(
            PhraseTableStore.class, config.getValue("phrase-table"), "phrase-table");
    store.check(services);
    return new ExtractionPlan(
        create(extensions.check(Text.class, config.getValue("text"), "text"), services).filter(),
        create(
            extensions.configure(Extractor.class, config.getValue("extractor"), "extractor"),
            services),
        store,
        features(new Place(config.getValue("features"), "features"), extensions, services),
        create(
            extensions.check(ReorderingScores.class, config.getValue("reordering"), "reordering"),
            services));
  }

  private static <T> T create(CheckedBlock<T> block, Services services) {
    block.check(services);
    return block.create(services);
  }

  private static SortedMap<String, Configured<Feature>> features(
      Place all, Extensions extensions, Services services) {
    SortedMap<String, Configured<Feature>> features = new TreeMap<>();
    for (String name : new TreeMap<>(all.block()).keySet()) {
      Place place = all.child(name);
      if (place.value().valueType() == ConfigValueType.NULL) {
        continue;
      }
      if (!name.matches("[\\w-]+")) {
        throw place.error(
            "a feature's name may have only letters, digits, hyphens and underscores.");
      }
      Configured<Feature> configured =
          extensions.configure(Feature.class, place.value(), place.key());
      Feature feature = create(configured, services);
      if (feature.isSparse()
          || !(feature instanceof PairFeature || feature instanceof TrainedFeature)) {
        throw notOfPairs(configured);
      }
      features.put(name, configured);
    }
    return features;
  }

  static InputException notOfPairs(Configured<Feature> feature) {
    return feature
        .place()
        .error(
            ("'" + feature.type() + "' does not give each phrase pair a fixed list of scores,")
                + " so a table cannot hold it. Use it in an experiment.");
  }
}
