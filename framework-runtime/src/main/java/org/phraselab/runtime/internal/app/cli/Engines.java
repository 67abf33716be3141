package org.phraselab.runtime.internal.app.cli;

import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Engine;

/** Opens the workspace for a command. */
final class Engines {
  private Engines() {}

  static Engine open(Command command, Context context) {
    Services services = context.services();
    return new Engine(
        command.workspace(), context.extensions(), services.workers(), services.progress());
  }
}
