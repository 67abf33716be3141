package org.phraselab.runtime.internal.formats.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/** Reads one language's text: a sentence on each line, or CoNLL-U, as the first lines show. */
public final class TypedLines implements Closeable {
  private final Lines lines;
  private final Deque<String> seen = new ArrayDeque<>();
  private @Nullable Conllu conllu;
  private boolean begun;

  /** Reads nothing yet. Closing it closes the lines. */
  public TypedLines(Lines lines) {
    this.lines = lines;
  }

  /** The next sentence, or null after the last. It waits for no line beyond that sentence. */
  public @Nullable TypedLine next() throws IOException {
    if (!begun) {
      begun = true;
      conllu = beginsAsConllu() ? new Conllu(new Unread()) : null;
    }
    if (conllu != null) {
      return conllu.next();
    }
    String line = nextLine();
    return line == null ? null : TypedLine.of(line);
  }

  /** What the user calls the text. */
  public String name() {
    return lines.name();
  }

  /** The file and line of the last sentence's start. */
  public String place() {
    return name() + ", line " + (conllu != null ? conllu.firstLine() : lineNumber());
  }

  /** Whether the text turned out to be CoNLL-U. */
  public boolean isConllu() {
    return conllu != null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private boolean beginsAsConllu() throws IOException {
    if (Conllu.isNameOfOne(lines.name())) {
      return true;
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      seen.add(line);
      if (Conllu.isOwnComment(line)) {
        return true;
      }
      if (seen.size() == 1 ? !Conllu.isUsualComment(line) : !line.startsWith("#")) {
        return Conllu.isFirstWord(line);
      }
    }
    return false;
  }

  private @Nullable String nextLine() throws IOException {
    return seen.isEmpty() ? lines.next() : seen.remove();
  }

  private long lineNumber() {
    return lines.number() - seen.size();
  }

  /** The lines that were looked at, and then the others. */
  private final class Unread implements Lines {
    @Override
    public @Nullable String next() throws IOException {
      return nextLine();
    }

    @Override
    public long number() {
      return lineNumber();
    }

    @Override
    public String name() {
      return lines.name();
    }

    @Override
    public void close() {}
  }
}
