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
  private static final int LINES_TO_JUDGE = 50;
  private static final int MOST_CHARS = 1 << 23;

  private final Lines text;
  private final Deque<String> ahead = new ArrayDeque<>();

  PreviewedLines(Lines text) {
    this.text = text;
  }

  /** The next line, or an empty one at the end. */
  String peek() throws IOException {
    fill(1);
    return ahead.isEmpty() ? "" : ahead.element();
  }

  /** Enough of the next lines to judge a format by. */
  List<String> preview() throws IOException {
    return preview(LINES_TO_JUDGE);
  }

  /** Up to so many of the next lines; fewer if they are very long. */
  List<String> preview(int count) throws IOException {
    fill(count);
    return ahead.stream().limit(count).toList();
  }

  private void fill(int count) throws IOException {
    for (long chars = 0; ahead.size() < count && chars < MOST_CHARS; ) {
      String line = !ahead.isEmpty() && text.isWaiting() ? null : text.next();
      if (line == null) {
        break;
      }
      ahead.add(line);
      chars += line.length();
    }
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
