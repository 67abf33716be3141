package org.phraselab.runtime.internal.smt;

import com.google.inject.AbstractModule;
import jakarta.inject.Singleton;
import java.util.List;
import org.phraselab.runtime.internal.smt.pipeline.OtherExperiments;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.phraselab.runtime.internal.smt.plan.Experiments;

/** Binds the planning of translation systems. */
public final class SmtModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Experiments.class).toInstance(new OtherExperiments(List.of()));
    bind(Planner.class).in(Singleton.class);
  }
}
