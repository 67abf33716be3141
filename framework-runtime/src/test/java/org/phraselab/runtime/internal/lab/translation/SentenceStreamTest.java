package org.phraselab.runtime.internal.lab.translation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.phraselab.api.Workers;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.AnnotationFiles;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;

class SentenceStreamTest {
  @Test
  @Timeout(60)
  void aCallerMayWaitForEachResultBeforeItSendsTheNextLine() throws IOException {
    Pipe pipe = Pipe.open();
    List<String> results = new ArrayList<>();
    OutputStream input = Channels.newOutputStream(pipe.sink());
    input.write("x\n".getBytes(UTF_8));
    try (Lines lines = TextReader.standard().open(Channels.newInputStream(pipe.source()), "pipe")) {
      SentenceStream.run(
          new SentenceReader(lines, AnnotationFiles.none(), TextReader.standard()),
          false,
          Workers.of(3),
          (typed, document) -> typed.text() + typed.number(),
          result -> {
            results.add(result);
            if (results.size() < 50) {
              input.write("x\n".getBytes(UTF_8));
            } else {
              input.close();
            }
          });
    }
    assertThat(results).isEqualTo(IntStream.range(0, 50).mapToObj(i -> "x" + i).toList());
  }
}
