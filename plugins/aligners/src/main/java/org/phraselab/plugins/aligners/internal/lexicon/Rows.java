package org.phraselab.plugins.aligners.internal.lexicon;

import org.phraselab.api.Workers;

/** Shares the rows of a table among the workers. */
final class Rows {
  private static final int TASKS = 256;

  private Rows() {}

  /** Runs the task for each row. Long rows come first in a table, so a share takes every nth. */
  static void forEach(int rows, Workers workers, Workers.Task task) {
    workers.run(
        Math.min(TASKS, rows),
        (share, worker) -> {
          for (int row = share; row < rows; row += TASKS) {
            task.run(row, worker);
          }
        });
  }
}
