package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/** The code that works on bytes, against its twins that work on strings. */
class ByteLevelTest {
  private final Random random = new Random(1);

  @Test
  void numbersTheSameTokensAsTheSharedRule(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (char c = 1; c < 0x3100; c++) {
      lines.add(c == '\n' ? "" : "a" + c + random.nextInt(20_000) + c + c + " 👍 x");
    }
    Path text = Files.write(folder.resolve("text"), lines);
    Corpus fast =
        new TokenizedText(TextReader.standard(), Workers.of(1))
            .read(text, folder.resolve("corpus"));
    Corpus slow = Corpus.of(lines);
    assertThat(fast.vocabulary()).isEqualTo(slow.vocabulary());
    assertThat(fast.size()).isEqualTo(slow.size());
    for (int line = 0; line < slow.size(); line++) {
      assertThat(fast.ids(line)).isEqualTo(slow.ids(line));
    }
  }

  @Test
  void acceptsTheSameUtf8AsTheJdk() {
    for (int trial = 0; trial < 50_000; trial++) {
      byte[] bytes = pick("a\200\217\220\237\240\277\300\302\337\340\355\357\360\364\365\377", 5);
      boolean valid = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
      assertThat(Utf8.firstInvalid(bytes, 0, bytes.length) < 0).isEqualTo(valid);
    }
  }

  @Test
  void anyBytesGiveLinesOrAnErrorThatNamesTheText() throws IOException {
    TextReader reader = new TextReader(Optional.of("windows-1252"), false);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bytes = pick("a \n\r\0\037\213\010\377\376\357\273\277\303\274", 16);
      try (Lines lines = reader.open(new ByteArrayInputStream(bytes), "noise")) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          assertThat(line).doesNotContain("\n", "\0");
        }
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("noise");
      }
    }
  }

  private byte[] pick(String alphabet, int maxLength) {
    byte[] bytes = new byte[random.nextInt(maxLength + 1)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
    }
    return bytes;
  }
}
