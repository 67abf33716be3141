package org.phraselab.runtime.internal.engine.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;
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
