package org.phraselab.runtime.internal.app.cli;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Text files that a command fills beside its standard output, and that appear only when whole. */
final class SideFiles implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SideFiles.class);

  private final Closer closer = Closer.create();
  private final Set<Path> unpublished = new LinkedHashSet<>();
  private final List<OutputFile> files = new ArrayList<>();
  private final List<Writer> writers = new ArrayList<>();

  /** Starts one more file. */
  void add(Path path) throws IOException {
    Path real = Files.isRegularFile(path) ? path.toRealPath() : UserPaths.absolute(path);
    if (unpublished.contains(real)) {
      throw new InputException(path + " is named for two outputs. Give each a file of its own.");
    }
    OutputFile file = closer.register(OutputFile.of(path, List.of()));
    unpublished.add(real);
    files.add(file);
    writers.add(closer.register(Files.newBufferedWriter(file.draft(), StandardOpenOption.APPEND)));
  }

  /** Appends one text to each file, in the order they were added. */
  void write(List<String> texts) throws IOException {
    for (int i = 0; i < writers.size(); i++) {
      Writer writer = writers.get(i);
      String text = texts.get(i);
      files.get(i).fill(draft -> writer.write(text));
    }
  }

  /** Replaces no file before all are whole. */
  void publish() throws IOException {
    for (int i = 0; i < files.size(); i++) {
      Writer writer = writers.get(i);
      files.get(i).fill(draft -> writer.close());
    }
    for (OutputFile file : files) {
      file.publish();
    }
    unpublished.clear();
  }

  @Override
  public void close() throws IOException {
    unpublished.forEach(
        path -> LOG.warn("{} was not written, since the command ended early.", path));
    closer.close();
  }
}
