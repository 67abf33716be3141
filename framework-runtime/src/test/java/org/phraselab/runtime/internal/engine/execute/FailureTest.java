package org.phraselab.runtime.internal.engine.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;

class FailureTest {
  @Test
  void mistakeIsFoundAmongTheCauses() {
    assertThat(Failure.of(new IllegalStateException("outer", new InputException("Mend it."))))
        .isEqualTo(new Failure(2, "Mend it."));
    assertThat(Failure.of(new UncheckedIOException(new NoSuchFileException("a.txt"))))
        .isEqualTo(new Failure(2, "a.txt: there is no such file or folder."));
  }

  @Test
  void fullDiskIsNoMistakeOfTheUsers() {
    IOException full = new FileSystemException("a", null, "No space left on device");
    Failure failure = Failure.of(new InputException("Cannot write a.", full));
    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.message()).startsWith("The disk is full");
    assertThat(Failure.of(new IOException(failure.message()))).isEqualTo(failure);
  }

  @Test
  void aRefusedMappingIsNotBlamedOnTheHeap() {
    Failure failure = Failure.of(new IOException("Map failed", new OutOfMemoryError("Map failed")));
    assertThat(failure.message()).contains("ulimit -v").doesNotContain("Out of memory");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMappedFileThatWasOverwrittenIsNamed(@TempDir Path folder) throws IOException {
    Path model = Files.write(folder.resolve("model.bin"), new byte[1 << 16]);
    try (FileChannel channel = FileChannel.open(model)) {
      MappedByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      Files.write(model, new byte[1]);

      Failure failure =
          Failure.of(new InternalError("a fault occurred in an unsafe memory access"));

      assertThat(failure.message()).contains("model.bin was overwritten").doesNotContain("disk");
      assertThat(mapped.capacity()).isEqualTo(1 << 16);
    }
  }

  @Test
  void smallHeapGetsAdvice() {
    Failure failure = Failure.of(new RuntimeException(new OutOfMemoryError("Java heap space")));
    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.message()).contains("JAVA_OPTS=-Xmx", "--threads");
  }

  @Test
  void faultSaysWhereItWasThrown() {
    Failure failure = Failure.of(new IllegalStateException("In step x", new ArithmeticException()));
    assertThat(failure.exitCode()).isEqualTo(1);
    assertThat(failure.message()).contains("In step x", "ArithmeticException", "FailureTest.java");
  }
}
