package org.phraselab.plugins.neural.internal.training;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;

/** All that a killed training needs in order to go on: some arrays, and the checks so far. */
final class Checkpoint {
  private static final String KIND = "neural-checkpoint";
  private static final int VERSION = 1;
  private static final String CHECKS = "checks";

  private final Path file;
  private final List<float[][]> groups;

  Checkpoint(Path folder, List<float[][]> groups) {
    this.file = folder.resolve("checkpoint");
    this.groups = groups;
  }

  /** Fills the arrays and returns the checks; or none, if nothing was saved. */
  List<Check> restore() throws IOException {
    List<Check> checks = new ArrayList<>();
    if (Files.exists(file)) {
      ArrayFile saved = ArrayFile.open(file, KIND, VERSION);
      for (int group = 0; group < groups.size(); group++) {
        FloatArrays.read(saved, "group " + group, groups.get(group));
      }
      MappedArray all = saved.array(CHECKS);
      for (int i = 0; i < all.bytes() / Double.BYTES; i += 3) {
        checks.add(new Check((int) all.getLong(i), all.getDouble(i + 1L), all.getDouble(i + 2L)));
      }
    }
    return checks;
  }

  void save(List<Check> checks) throws IOException {
    Path draft = file.resolveSibling("checkpoint.draft");
    try (ArrayFile.Writer out = ArrayFile.create(draft, KIND, VERSION)) {
      for (int group = 0; group < groups.size(); group++) {
        FloatArrays.write(out, "group " + group, groups.get(group));
      }
      try (ArrayOutput all = out.append(CHECKS)) {
        for (Check check : checks) {
          all.addLong(check.update());
          all.addLong(Double.doubleToLongBits(check.loss()));
          all.addLong(Double.doubleToLongBits(check.perplexity()));
        }
      }
      out.finish();
    }
    try (FileChannel channel = FileChannel.open(draft, WRITE)) {
      channel.force(true);
    }
    Files.move(draft, file, ATOMIC_MOVE);
  }
}
