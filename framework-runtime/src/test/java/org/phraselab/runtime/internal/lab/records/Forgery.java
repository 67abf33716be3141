package org.phraselab.runtime.internal.lab.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Makes an edited record look as if it had been written so, as a stranger could. */
public final class Forgery {
  private Forgery() {}

  /** Seals the record's files as they are now. */
  public static void reseal(Path record) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (Map.Entry<String, Path> file : FileTrees.files(record).entrySet()) {
      files.put(file.getKey(), Files.readAllBytes(file.getValue()));
    }
    files.remove(Layout.MANIFEST);
    Path manifest = record.resolve(Layout.MANIFEST);
    Files.write(manifest, Seal.sealed(RecordIndex.read(manifest), files));
  }
}
