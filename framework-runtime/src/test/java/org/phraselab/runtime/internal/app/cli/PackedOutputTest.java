package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;

class PackedOutputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.gz, gz", "a.BZ2, bzip2", "a.txt.xz, xz"})
  void anOutputIsCompressedAsItsNameSays(String name, String format) throws IOException {
    Path file = folder.resolve(name);
    OutputFile.write(file, "grün\n");

    try (InputStream in =
        new CompressorStreamFactory()
            .createCompressorInputStream(format, Files.newInputStream(file))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("grün\n");
    }
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.zip", "a.tar.gz", "a.zst"})
  void aNameThatPromisesAnotherFormatIsRefused(String name) {
    assertThatThrownBy(() -> OutputFile.write(folder.resolve(name), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(folder).isEmptyDirectory();
  }
}
