package org.phraselab.runtime.internal.smt.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.smt.align.LinkSource;
import org.phraselab.runtime.internal.smt.align.LinkSource.Aligning;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * One phrase table and what it is made from.
 *
 * @param corpus its own training text, if it does not use {@code corpus.train}
 * @param alignments all that it is extracted from; features learn from the first
 * @param backoff whether it is asked only for phrases that the tables before it lack
 */
public record TableSetup(
    String name,
    Optional<NamedCorpus> corpus,
    List<LinkSource> alignments,
    Configured<Extractor> extractor,
    Configured<PhraseTableStore> store,
    boolean backoff) {
  /** The name of the table in the block {@code phrase-table}. */
  public static final String MAIN = "main";

  private static final List<String> OWN_KEYS =
      List.of("corpus", "aligner", "symmetrizer", "more-alignments", "extractor", "mode");

  /** What ends the names of this table's steps. */
  public String suffix() {
    return name.equals(MAIN) ? "" : " for " + name;
  }

  public static List<TableSetup> readAll(SetupReader reader) {
    Block top = reader.top();
    Aligning first =
        new Aligning(
            reader.extension(Aligner.class, top.get("aligner")),
            reader.extension(Symmetrizer.class, top.get("symmetrizer")));
    TableSetup main =
        new TableSetup(
            MAIN,
            Optional.empty(),
            alignments(reader, top, first),
            reader.extension(Extractor.class, top.get("extractor")),
            reader.extension(PhraseTableStore.class, top.get("phrase-table")),
            false);
    List<TableSetup> tables = new ArrayList<>(List.of(main));
    Block further = top.block("phrase-tables");
    for (String name : further.keys()) {
      if (SetupReader.checkName(name, further.get(name)).equals(MAIN)) {
        throw further.get(name).error("'main' is the table of phrase-table. Choose another name.");
      }
      tables.add(further(reader, name, further.block(name), main, first));
    }
    tables.sort(Comparator.comparing(TableSetup::backoff));
    return List.copyOf(tables);
  }

  /** What a further table leaves unsaid is as in the main one. */
  private static TableSetup further(
      SetupReader reader, String name, Block block, TableSetup main, Aligning mainAligning) {
    Aligning first = aligning(reader, block, mainAligning);
    return new TableSetup(
        name,
        block.find("corpus").map(reader::corpus),
        alignments(reader, block, first),
        amended(reader, Extractor.class, block.find("extractor"), main.extractor),
        reader.extension(PhraseTableStore.class, over(block, main.store), OWN_KEYS),
        block.find("mode").map(TableSetup::isBackoff).orElse(false));
  }

  private static boolean isBackoff(Place mode) {
    List<String> modes = List.of("either", "backoff");
    if (!modes.contains(mode.text())) {
      throw Block.unknown(mode, "mode", mode.text(), modes);
    }
    return mode.text().equals("backoff");
  }

  private static List<LinkSource> alignments(SetupReader reader, Block table, Aligning first) {
    List<LinkSource> alignments = new ArrayList<>(List.of(first));
    for (Place item : table.list("more-alignments")) {
      Block changes = new Block(item);
      changes.allowOnly(List.of("aligner", "symmetrizer"));
      alignments.add(aligning(reader, changes, first));
    }
    return List.copyOf(alignments);
  }

  private static Aligning aligning(SetupReader reader, Block changes, Aligning base) {
    return new Aligning(
        amended(reader, Aligner.class, changes.find("aligner"), base.aligner()),
        amended(reader, Symmetrizer.class, changes.find("symmetrizer"), base.symmetrizer()));
  }

  private static <T extends Component> Configured<T> amended(
      SetupReader reader, Class<T> point, Optional<Place> changes, Configured<T> base) {
    return changes
        .map(place -> reader.extension(point, over(Block.ofExtension(place), base).place()))
        .orElse(base);
  }

  private static Block over(Block changes, Configured<?> base) {
    return changes.over(Block.ofExtension(base.place()));
  }
}
