package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.Lines;

/** Lines that can be looked at before they are read, even from a pipe. */
final class PreviewedLines implements Lines {
  private static final int LINES_TO_JUDGE = 50;

  private final Lines text;
  private final Deque<String> ahead = new ArrayDeque<>();
  private UnaryOperator<String> rewrite = UnaryOperator.identity();

  PreviewedLines(Lines text) {
    this.text = text;
  }

  /** The next line, or an empty one at the end. */
  String peek() throws IOException {
    return preview(1).stream().findFirst().orElse("");
  }

  /** Enough of the next lines to judge a format by. */
  List<String> preview() throws IOException {
    return preview(LINES_TO_JUDGE);
  }

  /** Changes every line that is still to come. */
  void rewriteWith(UnaryOperator<String> change) {
    rewrite = change;
  }

  private List<String> preview(int count) throws IOException {
    while (ahead.size() < count) {
      String line = text.next();
      if (line == null) {
        break;
      }
      ahead.add(line);
    }
    return ahead.stream().map(rewrite).toList();
  }

  @Override
  public @Nullable String next() throws IOException {
    String line = ahead.isEmpty() ? text.next() : ahead.remove();
    return line == null ? null : rewrite.apply(line);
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
