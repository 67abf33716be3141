package org.phraselab.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.infra.Blackhole;
import org.phraselab.api.align.Aligner;

/** Training an aligner in both directions. */
public class Aligning extends HotLoop {
  @Param({"ibm1", "diagonal", "hmm"})
  public String type;

  private Aligner aligner;

  @Override
  void prepare() {
    aligner = create(Aligner.class, "type = " + type);
  }

  @Benchmark
  public void align(Blackhole sink) throws IOException {
    aligner.align(training, (forward, reverse) -> sink.consume(forward));
  }
}
