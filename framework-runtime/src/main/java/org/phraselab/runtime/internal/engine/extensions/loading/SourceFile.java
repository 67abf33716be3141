package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.InputException;

/**
 * The text of a Java file, without a byte-order mark and with plain line ends.
 *
 * @param name its path within the plugin
 */
record SourceFile(Path path, String name, String text) {
  private static final Set<String> SEPARATORS = Set.of("(", ")", "{", "}", "[", "]", ",", ";");
  private static final List<Map.Entry<String, String>> MARKS =
      List.of(
          Map.entry("//", "\n"),
          Map.entry("/*", "*/"),
          Map.entry("\"\"\"", "\"\"\""),
          Map.entry("\"", "\""),
          Map.entry("'", "'"));

  static SourceFile read(Path file, Path root) throws IOException {
    try {
      String text = Files.readString(file).replaceFirst("^\\x{FEFF}", "").replace("\r\n", "\n");
      return new SourceFile(file, root.relativize(file).toString(), text);
    } catch (CharacterCodingException e) {
      throw new InputException("Plugin " + file + ": this is not UTF-8. Save it as UTF-8.", e);
    }
  }

  /** The text without comments and layout, which cannot change what the code does. */
  String tokens() {
    StringBuilder tokens = new StringBuilder();
    for (int at = 0, end; at < text.length(); at = end) {
      end = endOfPiece(at);
      String piece = text.substring(at, end);
      // A Unicode escape in a comment may be a line end, after which code follows.
      boolean layout = piece.isBlank() || (isComment(at) && !piece.contains("\\u"));
      if (layout || SEPARATORS.contains(piece)) {
        space(tokens);
      }
      if (!layout) {
        tokens.append(piece).append(SEPARATORS.contains(piece) ? " " : "");
      }
    }
    return tokens.toString().strip();
  }

  private static void space(StringBuilder tokens) {
    if (!tokens.isEmpty() && tokens.charAt(tokens.length() - 1) != ' ') {
      tokens.append(' ');
    }
  }

  private boolean isComment(int at) {
    return text.startsWith("//", at) || text.startsWith("/*", at);
  }

  /** Where the comment, the literal or else the single character at this position ends. */
  private int endOfPiece(int at) {
    for (Map.Entry<String, String> marks : MARKS) {
      if (text.startsWith(marks.getKey(), at)) {
        int end = at + marks.getKey().length();
        while (end < text.length() && !text.startsWith(marks.getValue(), end)) {
          end += text.charAt(end) == '\\' && !isComment(at) ? 2 : 1;
        }
        return Math.min(text.length(), end + marks.getValue().length());
      }
    }
    return at + 1;
  }
}
