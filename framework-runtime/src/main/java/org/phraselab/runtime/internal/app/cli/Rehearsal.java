package org.phraselab.runtime.internal.app.cli;

import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.app.console.ConsoleLogging;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;

/**
 * Runs the commands whose start-up time counts, on a few lines of the demo. The launcher has the
 * JVM archive the classes that this loads, which later starts then map instead of loading.
 */
public final class Rehearsal {
  private static final int LINES = 8;

  private final Path folder;
  private final Path source;
  private final Path target;

  private Rehearsal(Path folder) throws IOException {
    this.folder = folder;
    this.source = excerpt("dev.de");
    this.target = excerpt("dev.en");
  }

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.ROOT);
    ConsoleLogging.install();
    try (TemporaryScratch scratch = new TemporaryScratch()) {
      new Rehearsal(scratch.newFolder()).perform();
    }
    System.exit(0);
  }

  private void perform() throws IOException {
    String files = "{ source = %s, target = %s }".formatted(quoted(source), quoted(target));
    Path experiment =
        Files.writeString(
            folder.resolve("rehearsal.conf"),
            "name = rehearsal, corpus { train %1$s, dev %1$s, test %1$s }".formatted(files));
    call("run", experiment, "--set", "tuner.iterations = 1");
    call("run", experiment, "--set", "tuner.iterations = 1", "--json");
    call("translate", "--run", "rehearsal");
    call("align", "--source", source, "--target", target);
    call("lm", "train", "--text", target, "--order", 3, "--model", folder.resolve("model"));
    call("score", "--reference", target);
  }

  private void call(Object... arguments) throws IOException {
    List<String> call =
        Stream.concat(Stream.of(arguments), Stream.of("--workspace", folder.resolve("workspace")))
            .map(Object::toString)
            .toList();
    try (InputStream stdin = Files.newInputStream(source)) {
      Main.run(call, stdin, OutputStream.nullOutputStream());
    }
  }

  private Path excerpt(String name) throws IOException {
    Path demo = Installation.home().orElseThrow().resolve("experiments/demo").resolve(name);
    return Files.write(folder.resolve(name), Files.readAllLines(demo).subList(0, LINES));
  }

  private static String quoted(Path file) {
    return ConfigUtil.quoteString(file.toString());
  }
}
