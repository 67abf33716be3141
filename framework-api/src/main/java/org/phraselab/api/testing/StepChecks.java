package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.Workers;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.StepType;
import org.phraselab.api.step.Task;

/** The checks of step types. They run no outside program. */
final class StepChecks {
  private static final int SHARDS = 3;

  private record Places(Path output, Path checkpoint, Path log) implements Folders {}

  private StepChecks() {}

  static List<Check> of(Subject subject) {
    if (!subject.is(StepType.class) || subject.is(RunsCommand.class)) {
      return List.of();
    }
    Trial.Maker<StepType> maker = subject.as(StepType.class);
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            "writes the same bytes at any thread count",
            () -> compare(subject, maker.make(Workers.of(1)), maker.make(Workers.of(3)))));
    if (subject.is(Task.Sharded.class)) {
      checks.add(
          new Check(
              "writes the same bytes in shards",
              () -> {
                StepType step = maker.make(Workers.of(2));
                compare(subject, step, folders -> inShards((Task.Sharded) step, subject, folders));
              }));
    }
    return checks;
  }

  private static void inShards(Task.Sharded task, Subject subject, Folders folders)
      throws IOException {
    int shards = task.shards(SHARDS);
    List<Path> outputs = new ArrayList<>();
    for (int shard = 0; shard < shards; shard++) {
      Folders own = newFolders(subject);
      task.runShard(shard, shards, own);
      outputs.add(own.output());
    }
    task.join(outputs, folders);
  }

  private static void compare(Subject subject, Task first, Task second) throws IOException {
    if (!result(subject, first).equals(result(subject, second))) {
      throw new Violation("Two runs on the same inputs write different files.");
    }
  }

  private static Map<Path, ByteBuffer> result(Subject subject, Task task) throws IOException {
    Folders folders = newFolders(subject);
    task.run(folders);
    Map<Path, ByteBuffer> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folders.output())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folders.output().relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static Folders newFolders(Subject subject) throws IOException {
    Path rest = subject.newFolder();
    return new Places(subject.newFolder(), rest.resolve("checkpoint"), rest.resolve("log"));
  }
}
