package org.phraselab.runtime.internal.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;

/** An archive of several files. It has no lines of its own, but its members have. */
record ArchiveLines(ZipArchive archive, String name, Opener opener) implements Lines {
  /** Decodes a member's bytes. */
  @FunctionalInterface
  interface Opener {
    Lines open(InputStream content, String name) throws IOException;
  }

  @Override
  public List<String> members() {
    return archive.members();
  }

  @Override
  public Lines member(String member) throws IOException {
    String where = name + " (" + member + ")";
    try {
      return opener.open(archive.open(member, false), where);
    } catch (IOException e) {
      throw TextReader.unreadable(where, e);
    }
  }

  @Override
  public String next() {
    throw new InputException(
        members().isEmpty()
            ? name + " is a zip archive with no text in it. Name a text file."
            : name
                + " is a zip archive of several files ("
                + String.join(", ", members())
                + "), but one text is needed here. Unpack it, and name one of them.");
  }

  @Override
  public long number() {
    return 0;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
