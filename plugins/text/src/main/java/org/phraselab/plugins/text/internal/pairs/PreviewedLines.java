package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/** Lines that can be looked at before they are read, even from a pipe. */
final class PreviewedLines implements Lines {
  private final Lines text;
  private final Deque<String> ahead = new ArrayDeque<>();

  PreviewedLines(Lines text) {
    this.text = text;
  }

  /** The next lines, fewer if the text ends. */
  List<String> preview(int count) throws IOException {
    while (ahead.size() < count) {
      String line = text.next();
      if (line == null) {
        break;
      }
      ahead.add(line);
    }
    return List.copyOf(ahead);
  }

  @Override
  public @Nullable String next() throws IOException {
    return ahead.isEmpty() ? text.next() : ahead.remove();
  }

  @Override
  public long number() {
    return text.number() - ahead.size();
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public Reader remainder() throws IOException {
    String seen = ahead.isEmpty() ? "" : String.join("\n", ahead) + '\n';
    ahead.clear();
    PushbackReader all = new PushbackReader(text.remainder(), seen.length() + 1);
    all.unread(seen.toCharArray());
    return all;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
