package org.phraselab.runtime.internal.lab.study;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.smt.pipeline.Planner;

/** Plans studies in a workspace, and computes the steps that their jobs ask for. */
public record Studies(Engine engine, Planner planner, RecordStore records) {
  @Inject
  public Studies {}

  /** Checks every variant, so that a mistake in any stops the study before work starts. */
  public StudyRun plan(Study study) {
    return new StudyRun(this, study, false);
  }

  /** The same for a {@linkplain StudyRun#forecast() forecast} alone. It computes nothing. */
  public StudyRun planDry(Study study) {
    return new StudyRun(this, study, true);
  }

  /** Starts a rerun of records, with an empty cache of its own. */
  public Reproduction reproduction() throws IOException {
    return new Reproduction(engine, planner);
  }

  /** Computes the step of a job file that has this plan name. */
  public void computeJob(Path file, String planName) throws IOException {
    JobFile.compute(engine, planner, file, planName);
  }
}
