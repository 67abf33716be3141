package org.phraselab.runtime.internal.app.cli;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.InputException;

/** Text files that a command fills beside its standard output, and that appear only when whole. */
final class SideFiles implements Closeable {
  private final Closer closer = Closer.create();
  private final Set<Path> paths = new HashSet<>();
  private final List<OutputFile> files = new ArrayList<>();
  private final List<Writer> writers = new ArrayList<>();

  /** Starts one more file. */
  void add(Path path) throws IOException {
    if (!paths.add(path.toAbsolutePath().normalize())) {
      throw new InputException(path + " is named for two outputs. Give each a file of its own.");
    }
    OutputFile file = closer.register(OutputFile.of(path, List.of()));
    files.add(file);
    writers.add(closer.register(Files.newBufferedWriter(file.draft(), StandardOpenOption.APPEND)));
  }

  /** Appends one text to each file, in the order they were added. */
  void write(List<String> texts) throws IOException {
    for (int i = 0; i < writers.size(); i++) {
      writers.get(i).write(texts.get(i));
    }
  }

  void publish() throws IOException {
    for (int i = 0; i < files.size(); i++) {
      writers.get(i).close();
      files.get(i).publish();
    }
  }

  @Override
  public void close() throws IOException {
    closer.close();
  }
}
