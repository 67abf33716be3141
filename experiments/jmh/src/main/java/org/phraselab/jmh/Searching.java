package org.phraselab.jmh;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.infra.Blackhole;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/** Decoding 100 test sentences with the default features, untuned. */
public class Searching extends HotLoop {
  private static final int SENTENCES = 100;

  @Param({"cube-pruning", "stack"})
  public String type;

  private Decoder decoder;
  private List<List<String>> sentences;

  @Override
  void prepare() throws IOException {
    Config config =
        ConfigFactory.parseMap(
            Map.of(
                "corpus.train.source", file("train.de").toString(),
                "corpus.train.target", file("train.en").toString(),
                "search.type", type));
    TranslationSystem system = layers.getInstance(SystemLoader.class).fromConfig(config, List.of());
    decoder = system.decoder();
    sentences =
        lines("test.de").stream().limit(SENTENCES).map(system.text()::sourceTokens).toList();
  }

  @Benchmark
  public void best(Blackhole sink) {
    sentences.forEach(words -> sink.consume(decoder.decode(words, Decoder.Request.BEST)));
  }

  @Benchmark
  public void hundredBest(Blackhole sink) {
    sentences.forEach(words -> sink.consume(decoder.decode(words, Decoder.Request.nBest(100))));
  }
}
