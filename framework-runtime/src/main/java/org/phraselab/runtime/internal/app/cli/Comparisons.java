package org.phraselab.runtime.internal.app.cli;

import java.util.List;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparer;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Format;
import org.phraselab.runtime.internal.lab.compare.LoadedTypes;
import org.phraselab.runtime.internal.lab.compare.Resampling;
import org.phraselab.runtime.internal.lab.compare.Selection;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** Joins the comparison to the metrics of the extensions that a command has loaded. */
final class Comparisons {
  private Comparisons() {}

  /** The table that {@code run} prints. The first run's system is the reference. */
  static String summary(List<StoredRun> runs, Extensions extensions, Services services) {
    List<ComparedSystem> systems = ComparedSystem.group(runs);
    return Format.TABLE.render(
        comparer(extensions, services, Resampling.DEFAULT.enoughFor(systems.size()))
            .compare(systems, Selection.ALL),
        Figures.shown(systems, List.of()));
  }

  static Comparer comparer(Extensions extensions, Services services, Resampling resampling) {
    return new Comparer(new LoadedTypes(extensions, services), resampling, services.workers());
  }
}
