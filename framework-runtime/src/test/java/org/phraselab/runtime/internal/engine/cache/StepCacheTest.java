package org.phraselab.runtime.internal.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.runtime.Damage;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileDigests;

class StepCacheTest {
  @TempDir Path root;
  private final AtomicInteger computed = new AtomicInteger();

  private Step writing(int bytes) {
    return Step.builder("write", "bytes")
        .with("bytes", Integer.toString(bytes))
        .build(
            folders -> {
              computed.incrementAndGet();
              Files.write(folders.output().resolve("data"), new byte[bytes]);
            });
  }

  @Test
  void theKeyCoversSettingsAndInputsButNotTheName() {
    Step.Action nothing = folders -> {};
    Step plain = Step.builder("a", "x").with("k", "v").build(nothing);

    assertThat(Step.builder("a", "y").with("k", "v").build(nothing).key()).isEqualTo(plain.key());
    assertThat(
            Stream.of(
                    plain,
                    Step.builder("b", "x").with("k", "v").build(nothing),
                    Step.builder("a", "x").with("kv", "").build(nothing),
                    Step.builder("a", "x").with("k", "v").after(plain).build(nothing))
                .map(Step::key))
        .doesNotHaveDuplicates();
  }

  @Test
  void threadsThatWantOneStepComputeItOnce() throws IOException {
    Step step = writing(10);
    try (Workspace workspace = new Workspace(root)) {
      Workers.of(4).run(4, (task, worker) -> workspace.cache().compute(step, () -> {}));
    }
    assertThat(computed).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 2 << 20})
  void aFlippedBitOrAMissingFileIsNoticedAndRecomputed(int bytes) throws IOException {
    Step step = writing(bytes);
    try (Workspace workspace = new Workspace(root)) {
      StepCache cache = workspace.cache();
      Path folder = cache.folder(step);
      assertThat(cache.compute(step, () -> {})).isTrue();
      assertThat(cache.compute(step, () -> {})).isFalse();
      for (String name : List.of("data", "phraselab.manifest")) {
        Damage.flipBit(folder.resolve(name));
        assertThat(cache.compute(step, () -> {})).isTrue();
        Files.delete(folder.resolve(name));
        assertThat(cache.compute(step, () -> {})).isTrue();
      }
      assertThat(folder.resolve("data")).hasBinaryContent(new byte[bytes]);
    }
  }

  @Test
  void aFailedStepLeavesOnlyItsCheckpointWhichSuccessRemoves() throws IOException {
    Step step =
        Step.builder("tune", "")
            .build(
                folders -> {
                  Files.writeString(folders.output().resolve("half"), "written");
                  if (!Files.exists(folders.checkpoint())) {
                    Files.createDirectories(folders.checkpoint());
                    throw new IOException("No space left on device");
                  }
                });
    try (Workspace workspace = new Workspace(root)) {
      assertThatThrownBy(() -> workspace.cache().compute(step, () -> {}))
          .isInstanceOf(IOException.class);
      assertThat(workspace.cache().folder(step)).doesNotExist();
      assertThat(workspace.cache().compute(step, () -> {})).isTrue();
    }
    assertThat(root.resolve("checkpoints")).isEmptyDirectory();
    assertThat(root.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void theLitterOfADeadProcessIsRemovedAndThatOfALivingOneIsNot() throws IOException {
    Path litter = Files.createDirectories(root.resolve("tmp/session-" + new UUID(1, 2) + "/half"));
    Path usersOwn = Files.createDirectories(root.resolve("tmp/notes"));
    try (Workspace living = new Workspace(root);
        Workspace later = new Workspace(root)) {
      Path inUse = living.newFolder();
      assertThat(later.newFolder()).exists();
      assertThat(inUse).exists();
      assertThat(usersOwn).exists();
      assertThat(litter).doesNotExist();
    }
  }

  @Test
  void cleaningSparesWhatIsNeededOrReserved() throws IOException {
    List<Step> steps = List.of(writing(1), writing(2), writing(3));
    try (Workspace running = new Workspace(root);
        Workspace cleaning = new Workspace(root)) {
      for (Step step : steps) {
        running.cache().compute(step, () -> {});
      }
      Path usersOwn = Files.createDirectories(root.resolve("cache/notes"));
      running.reserve(List.of(steps.get(0).key()));

      assertThat(Cleaning.clean(cleaning, () -> Set.of(steps.get(1).key()), false).steps()).isOne();
      assertThat(steps.stream().map(step -> Files.exists(running.cache().folder(step))))
          .containsExactly(true, true, false);
      assertThat(usersOwn).exists();
    }
  }

  @Test
  void aKeyFromARecordCannotLeadOutside() {
    assertThatThrownBy(() -> new Workspace(root).cache().folder("../../etc"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anInputThatChangesUnderTheSameSizeAndTimeGetsANewDigest() throws IOException {
    Path file = Files.write(root.resolve("corpus"), new byte[2 << 20]);
    FileDigests digests = new FileDigests(Files.createDirectory(root.resolve("digests")));
    String before = digests.of(file);
    Damage.flipBit(file);

    assertThat(digests.of(file)).isEqualTo(Digest.of(file)).isNotEqualTo(before);
  }
}
