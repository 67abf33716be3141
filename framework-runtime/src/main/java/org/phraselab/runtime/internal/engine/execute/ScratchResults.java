package org.phraselab.runtime.internal.engine.execute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.phraselab.api.Scratch;
import org.phraselab.api.step.Folders;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.phraselab.runtime.internal.engine.graph.Step;

/** Results that last for one command. They lie in scratch space, and need no key and no seal. */
public final class ScratchResults implements Store {
  private final Scratch scratch;
  private final Map<String, Path> folders = new ConcurrentHashMap<>();

  private record Places(Path output, Path checkpoint, Path log) implements Folders {}

  public ScratchResults(Scratch scratch) {
    this.scratch = scratch;
  }

  @Override
  public Optional<Path> folderOf(Step step) {
    return Optional.ofNullable(folders.get(step.planName()));
  }

  @Override
  public boolean compute(Step step, Runnable starting) throws IOException {
    starting.run();
    Path root = scratch.newFolder();
    Path output = Files.createDirectory(root.resolve("output"));
    Places places = new Places(output, root.resolve("checkpoint"), root.resolve("log"));
    WriteFailure.naming(output, () -> step.task().run(places));
    folders.put(step.planName(), output);
    return true;
  }
}
