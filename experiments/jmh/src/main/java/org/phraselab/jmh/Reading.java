package org.phraselab.jmh;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Tokenizer;

/** From the training text's bytes to word ids, and from its lines to tokens. */
public class Reading extends HotLoop {
  private Tokenizer tokenizer;
  private List<String> lines;

  @Override
  void prepare() throws IOException {
    tokenizer = create(Tokenizer.class, "type = unicode");
    lines = lines("train.de");
  }

  @Benchmark
  public Corpus numberWords() throws IOException {
    return text().read(file("train.de"), folder.resolve("numbered"));
  }

  @Benchmark
  public void tokenize(Blackhole sink) {
    lines.forEach(line -> sink.consume(tokenizer.tokenize(line)));
  }
}
