package org.phraselab.api.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.Component;

/** Builds a phrase table into a folder, and opens it. The config block is {@code phrase-table}. */
public interface PhraseTableStore extends Component {
  /** The parts that {@link #build} reads. It runs again only when these or the settings change. */
  default Set<TableInput.Part> learnsFrom() {
    return EnumSet.allOf(TableInput.Part.class);
  }

  /**
   * Writes the table into an empty folder. It may be opened in another process, or from an exported
   * model, so the folder must hold all that it needs.
   */
  void build(TableInput input, Path folder) throws IOException;

  /** Opens what {@link #build} wrote, in a time that does not grow with the table. */
  PhraseTable open(Path folder) throws IOException;

  /**
   * How many translations of a source phrase the decoder keeps, the best by weighted score, or 0
   * for all. It must change no table: a setting named {@code limit} is no part of the build's cache
   * key.
   */
  default int limit() {
    return 20;
  }

  /** A store whose build a cluster can spread over several jobs. */
  interface Sharded extends PhraseTableStore {
    /** Does one of {@code shards} independent shares of the work, into an empty folder. */
    void buildShard(TableInput input, int shard, int shards, Path folder) throws IOException;

    /** From the folders of all shards, in order, writes the same bytes as {@link #build}. */
    void join(TableInput input, List<Path> shards, Path folder) throws IOException;
  }
}
