package org.phraselab.runtime.internal.app.cli;

import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.smt.pipeline.Laboratory;

/** Opens the workspace for a command. */
final class Laboratories {
  private Laboratories() {}

  static Laboratory open(Command command, Context context) {
    Services services = context.services();
    return new Laboratory(
        command.workspace(), context.extensions(), services.workers(), services.progress());
  }
}
