package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Names the usual causes of HOCON that does not parse, or does not mean what it seems to. */
final class SyntaxErrors {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[=:]\\s*(-?\\d+),(\\d+)");
  private static final Pattern BACKSLASH = Pattern.compile("\\w:\\\\|\\\\[^\"\\s]");
  private static final Pattern BARE_URL = Pattern.compile("[=:]\\s*\\w+:/");
  private static final Pattern CURLY_QUOTE = Pattern.compile("[\u201c\u201d\u201e]");
  private static final Pattern SWALLOWED_BACKSLASH = Pattern.compile("\\S[\\t\\n\\r\\f\\x08]\\S");
  private static final Logger LOG = LoggerFactory.getLogger(SyntaxErrors.class);
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"{3}(?s:.*?)\"{3,}|\"(?:[^\"\\\\]++|\\\\.)*+\"|(#|//).*");
  private static final String WINDOWS_PATH =
      "A backslash has a meaning of its own in a config. Write a Windows path in quotes and with"
          + " forward slashes: \"C:/data/train.de\".";

  private SyntaxErrors() {}

  static InputException explain(ConfigException cause, String description, String text) {
    List<String> lines = text.lines().toList();
    int number = lineOf(cause, lines);
    boolean fromFile = number > 0 && !description.startsWith("--set");
    String where = description + (fromFile ? ", line " + number : "");
    String line = number > 0 ? lines.get(number - 1) : "";
    return new InputException(where + ": " + problem(line, cause), cause);
  }

  /** After {@code 0,5} the parser takes 5 for a key, and notices only at the next token. */
  private static int lineOf(ConfigException cause, List<String> lines) {
    int reported = Math.min(lines.size(), cause.origin() == null ? 0 : cause.origin().lineNumber());
    if (withoutOrigin(cause).matches("(?s)Key '\\d.*")) {
      for (int number = reported; number > 0; number--) {
        if (DECIMAL_COMMA.matcher(lines.get(number - 1)).find()) {
          return number;
        }
      }
    }
    return reported;
  }

  private static String problem(String line, ConfigException cause) {
    Matcher comma = DECIMAL_COMMA.matcher(line);
    if (comma.find()) {
      return "%1$s,%2$s has a decimal comma. Write %1$s.%2$s with a decimal point, or [%1$s, %2$s] for a list."
          .formatted(comma.group(1), comma.group(2));
    }
    if (BACKSLASH.matcher(line).find()) {
      return WINDOWS_PATH;
    }
    if (BARE_URL.matcher(line).find()) {
      return "A URL, or a path with a drive letter, must stand in double quotes.";
    }
    if (CURLY_QUOTE.matcher(line).find()) {
      return "This line has curly quotes. Use straight ones: \".";
    }
    return withoutOrigin(cause);
  }

  /** The library's message, which begins with the place. */
  static String withoutOrigin(ConfigException cause) {
    String message = String.valueOf(cause.getMessage());
    String place = cause.origin() == null ? "" : cause.origin().description() + ": ";
    return (message.startsWith(place) ? message.substring(place.length()) : message)
        .replaceFirst(", or you may be able to rename the file .properties rather than .conf", "");
  }

  /** Refuses "data\train.de", which parses, but holds a tab. */
  static void checkStrings(Place place) {
    ConfigValue value = place.value();
    if (value instanceof ConfigObject block) {
      block.keySet().forEach(key -> checkStrings(place.child(key)));
    } else if (value instanceof ConfigList list) {
      list.forEach(item -> checkStrings(new Place(item, place.key())));
    } else if (value.unwrapped() instanceof String text
        && SWALLOWED_BACKSLASH.matcher(text).find()) {
      throw place.error(place.shown() + " holds a control character. " + WINDOWS_PATH);
    }
  }

  /**
   * In {@code --set name=try#2}, HOCON would drop the end. Only a text of many lines has comments.
   */
  static void refuseComment(String text, String description) {
    for (MatchResult comment : comments(text)) {
      if (text.strip().lines().count() == 1 || followsValue(comment, text)) {
        throw new InputException(
            "%s: '%s' starts a comment, which would cut the value. Put the value in double quotes, as in --set 'KEY=\"a%2$sb\"'."
                .formatted(description, comment.group(1)));
      }
    }
  }

  /** The same is allowed in a file, but hardly meant where no space comes before the comment. */
  static void noticeComments(String text, String file) {
    for (MatchResult comment : comments(text)) {
      if (followsValue(comment, text)) {
        LOG.warn(
            "{}, line {}: '{}' starts a comment. If it is part of the value, put that in double quotes.",
            file,
            text.substring(0, comment.start()).lines().count(),
            comment.group(1));
      }
    }
  }

  private static List<MatchResult> comments(String text) {
    return STRING_OR_COMMENT
        .matcher(text)
        .results()
        .filter(found -> found.group(1) != null)
        .toList();
  }

  private static boolean followsValue(MatchResult comment, String text) {
    char before = comment.start() == 0 ? ' ' : text.charAt(comment.start() - 1);
    return !Character.isWhitespace(before) && "{[],\"".indexOf(before) < 0;
  }
}
