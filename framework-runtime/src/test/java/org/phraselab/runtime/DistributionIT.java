package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;

/** The archive, as someone who has nothing else uses it. */
class DistributionIT {
  private static final String NAME = "phraselab-" + Installation.version();

  @TempDir Path folder;

  @Test
  void unpackedElsewhereItRunsTheDemoWithOutsidePlugins() throws IOException {
    assumeTrue(System.getProperty("quick") == null, "-Dquick makes no archive");
    Path archive = Program.HOME.resolveSibling(NAME + ".tar.gz");
    Path place = Files.createDirectory(folder.resolve("some where"));
    Program.in(place).launchedBy(Path.of("tar")).run("xzf", archive).succeeded();
    Path home = place.resolve(NAME);
    assertThat(home.resolve("bin/phraselab.cmd")).exists();
    assertThat(home.resolve("cache")).isEmptyDirectory();
    assertThat(home.resolve("api"))
        .isDirectoryContaining("glob:**-sources.jar")
        .isDirectoryContaining("glob:**-javadoc.jar");

    Path link = folder.resolve("phraselab");
    Files.createSymbolicLink(link, folder.relativize(home.resolve("bin/phraselab")));
    Program program = Program.in(folder).launchedBy(link).with("JAVA_HOME", newestJdk());
    program.run("plugins", "new", "idea", "--kind", "stateful-feature").succeeded();

    Path project = folder.resolve("idea");
    Outcome build = Program.in(project).launchedBy(Path.of("mvn")).run("-B", "package");
    assertThat(build.out()).contains("Tests run: 5, Failures: 0", "BUILD SUCCESS");

    String source = "\"" + home.resolve("experiments/plugins/LengthGap.java") + "\"";
    Outcome outcome =
        program.run(
            "run", "idea/experiment.conf",
            "--set", "plugins.paths = [idea/target, " + source + "]",
            "--set", "features.gap.type = length-gap",
            "--set", "tuner.type = none");
    assertThat(outcome.succeeded().out()).contains("baseline", "with-idea");
    assertThat(outcome.err()).doesNotContainIgnoringCase("warning");
  }

  /** The newest of the JDKs that are installed beside the one that runs the tests. */
  private static Path newestJdk() throws IOException {
    try (Stream<Path> jdks = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return jdks.filter(jdk -> Files.exists(jdk.resolve("bin/javac")))
          .max(Comparator.comparingInt(DistributionIT::version))
          .orElseThrow();
    }
  }

  private static int version(Path jdk) {
    try {
      String release = Files.readString(jdk.resolve("release"));
      return Integer.parseInt(release.replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
    } catch (IOException e) {
      return 0;
    }
  }
}
