package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.runtime.InProcess;

class MainTest {
  @Test
  void everyCommandHasHelp() {
    String overview = InProcess.run("--help").succeeded().out();
    for (String name : Commands.byName().keySet()) {
      assertThat(overview).containsPattern("\n  " + name + " +[A-Z]");
      assertThat(InProcess.run(words(name + " --help")).succeeded().out())
          .startsWith("Usage: phraselab " + name)
          .contains("--workspace DIR");
    }
    assertThat(InProcess.run("lm", "--help").succeeded().out()).contains("lm train", "lm query");
    assertThat(InProcess.run("help", "run").succeeded().out()).startsWith("Usage: phraselab run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          plugnis list | Did you mean 'plugins'?
          plugins lst | Did you mean 'list'?
          plugins | Choose from: check, describe, list, new.
          plugins list --thread 2 | Unknown flag --thread. Did you mean '--threads'?
          plugins list --threads | --threads needs N.
          plugins list --threads=0 | --threads must be from 1
          plugins list --threads two | to an integer
          plugins list --markdown=yes | takes no value
          plugins list --set x=0,5 | Write 0.5 with a decimal point
          plugins list --set plugins.path=x | Did you mean 'paths'?
          plugins describe | Missing NAME
          plugins describe hnm | Did you mean 'hmm'?
          plugins new idea | Missing --kind KIND
          runs extra | extra
          plugins list --set include"missing.conf" | there is no file
          plugins list --set plugins.paths=a//b | in double quotes
          plugins list --set plugins.paths=try#2 | in double quotes
          plugins list --threads 1 --set --markdown | --set needs KEY=VALUE.
          translate --n-best 5 | --n-best needs N FILE.
          score --reference --json | --reference needs FILE.
          plugins describe -- --threads | '--threads'
          plugins describe "hmm" | '"hmm"'
          clean -- --dry-run | Unexpected argument '--dry-run'.
          """)
  void mistakeInTheCallIsNamed(String call, String message) {
    InProcess.run(words(call)).refused(message);
  }

  @Test
  void noCommandIsMistake() {
    InProcess.run().refused("Usage: phraselab COMMAND");
  }

  @Test
  void readerThatHasGoneEndsTheProgramQuietly() {
    assertThat(runWithOutputFailing("Broken pipe")).isZero();
    assertThat(runWithOutputFailing("No space left on device")).isEqualTo(1);
  }

  private static int runWithOutputFailing(String reason) {
    OutputStream stdout =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    return Main.run(List.of("--version"), InputStream.nullInputStream(), stdout);
  }

  private static Object[] words(String call) {
    return List.of(call.split(" ", -1)).toArray();
  }
}
