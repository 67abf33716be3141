package org.phraselab.api.step;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Experimental;

/**
 * The work of a step, built in or not. It may read only what the step names as its inputs, and must
 * write the same bytes whenever those are the same.
 */
@Experimental
@FunctionalInterface
public interface Task {
  /** Writes the result. The folder is published only if this returns. */
  void run(Folders folders) throws IOException;

  /** Work that a cluster can spread over several jobs. The result must not depend on how many. */
  interface Sharded extends Task {
    /** Into how many shards to cut the work, when the executor offers more than one. */
    default int shards(int offered) {
      return offered;
    }

    /** What the user sees of a shard, after the name of the step. */
    default String shardName(int shard, int shards) {
      return "shard " + (shard + 1) + " of " + shards;
    }

    /** Does one share of the work, counted from 0. */
    void runShard(int shard, int shards, Folders folders) throws IOException;

    /** Writes the result from the output folders of all shards, which are given in order. */
    void join(List<Path> shards, Folders folders) throws IOException;

    /** By default the whole is a single shard, which needs no joining. */
    @Override
    default void run(Folders folders) throws IOException {
      runShard(0, 1, folders);
    }
  }
}
