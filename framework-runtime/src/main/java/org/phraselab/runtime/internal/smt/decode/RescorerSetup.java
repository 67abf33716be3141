package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * One rescorer's block.
 *
 * @param weights the starting weight of each score; empty if the config gives none
 */
public record RescorerSetup(
    String name, Configured<Rescorer> rescorer, List<Double> weights, boolean tune) {

  /** All of them, sorted by name. */
  static List<RescorerSetup> readAll(SetupReader reader) {
    Block rescorers = reader.top().block("rescorers");
    List<RescorerSetup> all = new ArrayList<>();
    for (String name : rescorers.keys()) {
      Block block = Block.ofExtension(rescorers.get(name));
      for (String group : List.of("features", "options")) {
        if (reader.top().block(group).find(name).isPresent()) {
          throw block.place().error(group + "." + name + " has this name too. Rename one of them.");
        }
      }
      all.add(
          new RescorerSetup(
              SetupReader.checkName(name, block.place()),
              reader.extension(Rescorer.class, block, List.of("weights", "tune")),
              block.list("weights").stream().map(Place::real).toList(),
              block.flag("tune", true)));
    }
    return List.copyOf(all);
  }
}
