package org.phraselab.runtime.internal.engine.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.Damage;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileDigests;
import org.phraselab.runtime.internal.engine.files.FileTrees;

class StepCacheTest {
  @TempDir Path root;
  private final AtomicInteger computed = new AtomicInteger();

  private static String key(int number) {
    return Digest.of(Integer.toString(number)).substring(0, 32);
  }

  @CanIgnoreReturnValue
  private boolean write(StepCache cache, int bytes) throws IOException {
    Task task =
        folders -> {
          computed.incrementAndGet();
          Files.write(folders.output().resolve("data"), new byte[bytes]);
        };
    return cache.compute(key(bytes), "write", task, () -> {});
  }

  @Test
  void threadsThatWantOneStepComputeItOnce() throws IOException {

    try (Workspace workspace = new Workspace(root)) {
      Workers.of(4).run(4, (task, worker) -> write(workspace.cache(), 10));
    }
    assertThat(computed).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 2 << 20})
  void aFlippedBitOrAMissingFileIsNoticedAndRecomputed(int bytes) throws IOException {

    try (Workspace workspace = new Workspace(root)) {
      StepCache cache = workspace.cache();
      Path folder = cache.folder(key(bytes));
      assertThat(write(cache, bytes)).isTrue();
      assertThat(write(cache, bytes)).isFalse();
      for (String name : List.of("data", "phraselab.manifest")) {
        Damage.flipBit(folder.resolve(name));
        assertThat(write(cache, bytes)).isTrue();
        Files.delete(folder.resolve(name));
        assertThat(write(cache, bytes)).isTrue();
      }
      assertThat(folder.resolve("data")).hasBinaryContent(new byte[bytes]);
    }
  }

  @Test
  void aFailedStepLeavesOnlyItsCheckpointWhichSuccessRemoves() throws IOException {
    Task task =
        folders -> {
          Files.writeString(folders.output().resolve("half"), "written");
          if (!Files.exists(folders.checkpoint())) {
            Files.createDirectories(folders.checkpoint());
            throw new IOException("No space left on device");
          }
        };
    try (Workspace workspace = new Workspace(root)) {
      assertThatThrownBy(() -> workspace.cache().compute(key(0), "tune", task, () -> {}))
          .isInstanceOf(IOException.class);
      assertThat(workspace.cache().folder(key(0))).doesNotExist();
      assertThat(workspace.cache().compute(key(0), "tune", task, () -> {})).isTrue();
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
  void theFolderOfAnotherNodeIsKeptThoughItsLockSeemsFree() throws IOException {
    Path recent =
        Files.createDirectories(root.resolve("tmp/process-1-1-m00000000-" + new UUID(1, 2)));
    Path ancient =
        Files.createDirectory(root.resolve("tmp/process-1-1-m00000000-" + new UUID(3, 4)));
    Files.setLastModifiedTime(ancient, FileTime.fromMillis(0));
    Files.createFile(recent.resolve("at-work-" + key(1)));
    Path checkpoint = Files.createDirectories(root.resolve("checkpoints").resolve(key(1)));
    try (Workspace workspace = new Workspace(root)) {
      write(workspace.cache(), 1);
    }
    assertThat(recent).exists();
    assertThat(checkpoint).exists();
    assertThat(ancient).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void locksOutlastAnotherUserInTheProcessAndAReadingOfTheFolder() throws IOException {
    try (Workspace living = new Workspace(root.resolve("workspace"))) {
      living.newFolder();
      try (Workspace other = new Workspace(living.root())) {
        other.newFolder();
      }
      for (Path file : FileTrees.files(living.root()).values()) {
        assertThat(Digest.of(file)).hasSize(64);
      }
      FileTrees.copy(living.root(), root.resolve("copy"));

      String inode = ":" + Files.getAttribute(living.lockFile(), "unix:ino") + " ";
      assertThat(Files.readAllLines(Path.of("/proc/locks")))
          .filteredOn(line -> line.contains(inode))
          .singleElement()
          .matches(line -> Long.parseLong(line.replaceFirst(".* ", "")) < 1 << 30);
    }
  }

  @Test
  void aRunThatHasLostItsLocksKeepsItsFiles() throws IOException {
    try (Workspace living = new Workspace(root);
        Workspace later = new Workspace(root)) {
      Path inUse = living.newFolder();
      living.session().locks().close();

      Cleaning.clean(later, Set::of, false);

      assertThat(inUse).exists();
    }
  }

  @Test
  void aDryRunOfCleaningRemovesNoLitter() throws IOException {
    Path litter = Files.createDirectories(root.resolve("tmp/process-1-1-" + new UUID(1, 2)));
    Files.createDirectory(root.resolve("cache"));
    for (boolean dryRun : List.of(true, false)) {
      try (Workspace workspace = new Workspace(root)) {
        Cleaning.clean(workspace, Set::of, dryRun);
      }
      assertThat(Files.exists(litter)).isEqualTo(dryRun);
    }
  }

  @Test
  void cleaningSparesWhatIsNeededOrReserved() throws IOException {
    List<Integer> steps = List.of(1, 2, 3, 4);
    try (Workspace running = new Workspace(root);
        Workspace cleaning = new Workspace(root)) {
      for (int step : steps) {
        write(running.cache(), step);
      }
      try (Workspace job = new Workspace(root)) {
        job.cache().note(key(-3), key(3));
        job.cache().note(key(-4), key(4));
      }
      Path usersOwn = Files.createDirectories(root.resolve("cache/notes"));
      running.reserve(List.of(key(1), key(-3)));

      assertThat(Cleaning.clean(cleaning, () -> Set.of(key(2)), false).steps()).isOne();
      assertThat(steps.stream().map(step -> Files.exists(running.cache().folder(key(step)))))
          .containsExactly(true, true, true, false);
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
