package org.phraselab.api.step;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Experimental;

/** Where a {@link Task} writes. */
@Experimental
public interface Folders {
  /** The name of {@link #text()} in the output folder. */
  String TEXT = "phraselab.text";

  /** An empty folder for the result. A file in it is {@code { step = NAME, file = F }}. */
  Path output();

  /** The file of the output folder that {@code { step = NAME }} stands for. */
  default Path text() {
    return output().resolve(TEXT);
  }

  /** A folder, not yet created, that outlasts an attempt which is cut short. */
  Path checkpoint();

  /** A file for messages. It is no part of the result, and is kept if the step fails. */
  Path log() throws IOException;
}
