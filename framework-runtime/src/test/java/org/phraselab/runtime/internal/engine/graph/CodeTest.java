package org.phraselab.runtime.internal.engine.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.app.AppModule;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.study.Studies;
import org.phraselab.runtime.internal.lab.study.variants.Study;

/** A change to Phraselab's own code, or to a library, runs the steps that it can reach. */
class CodeTest {
  private static final String INTERNAL = "org/phraselab/runtime/internal/";

  @TempDir Path folder;

  /** Runs the experiment as if the runtime held one file, and the library one class. */
  private List<String> computed(TinyExperiment tiny, String file, String libraryClass)
      throws IOException {
    Code code = new Code(jar(INTERNAL + file, ""), List.of(jar("Icu.class", libraryClass)));
    AppModule module =
        new AppModule(tiny.workspace(), Extensions.installed(), Workers.of(1), Progress.silent());
    Studies studies =
        Guice.createInjector(
                Modules.override(module).with(binder -> binder.bind(Code.class).toInstance(code)))
            .getInstance(Studies.class);
    Engine engine = studies.engine();
    try (engine) {
      return studies
          .plan(Study.read(tiny.config(), List.of()))
          .run()
          .records()
          .get(0)
          .run()
          .steps()
          .stream()
          .filter(step -> !step.cached())
          .map(StepRecord::verb)
          .distinct()
          .toList();
    }
  }

  private Path jar(String name, String content) throws IOException {
    Path jar = Files.createTempFile(folder, "code", ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTime(0);
      out.putNextEntry(entry);
      out.write(content.getBytes(UTF_8));
    }
    return jar;
  }

  @Test
  void aChangeRunsWhatItCanReach() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder);
    List<String> all = computed(tiny, "app/cli/Main.class", "78");

    assertThat(computed(tiny, "lab/report/report.css", "78")).isEmpty();
    assertThat(computed(tiny, "smt/decode/Decoder.class", "78"))
        .containsExactlyInAnyOrder("tune", "decode", "evaluate", "check");
    assertThat(computed(tiny, "smt/align/Symmetrization.class", "78"))
        .contains("symmetrize", "extract")
        .doesNotContain("prepare");
    assertThat(computed(tiny, "app/cli/Main.class", "79")).isEqualTo(all).contains("prepare");
  }
}
