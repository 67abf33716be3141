package org.phraselab.runtime.internal.smt.tune;

import java.util.List;
import java.util.stream.Stream;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;
import org.phraselab.runtime.internal.smt.decode.SearchSetup;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * The {@code tuner} block.
 *
 * @param search the search that translates the dev set
 * @param narrowed whether in its form for tuning, since the config gives no {@code tuner.search}
 */
public record TuningSetup(
    Configured<Tuner> tuner,
    CheckedBlock<TuningSettings> loop,
    SearchSetup search,
    boolean narrowed) {
  /** Reads and checks it, for a system with this search. */
  public static TuningSetup read(SetupReader reader, SearchSetup search) {
    Block block = Block.ofExtension(reader.top().get("tuner"));
    List<String> loopKeys =
        SettingSpec.of(TuningSettings.class).stream().map(SettingSpec::key).toList();
    List<String> own = Stream.concat(loopKeys.stream(), Stream.of("search")).toList();
    return new TuningSetup(
        reader.extension(Tuner.class, block, own),
        reader.settings(TuningSettings.class, block.only(loopKeys)),
        block
            .find("search")
            .map(
                changes ->
                    Block.ofExtension(changes).over(Block.ofExtension(search.strategy().place())))
            .map(changed -> SearchSetup.read(reader, changed.place()))
            .orElse(search),
        block.find("search").isEmpty());
  }
}
