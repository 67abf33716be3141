package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameters;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The text of {@code --help}. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  static String ofProgram(Map<String, Class<? extends Command>> commands) {
    Map<String, String> rows = new LinkedHashMap<>();
    commands.forEach((name, type) -> rows.put(name, summary(type)));
    return "Usage: phraselab COMMAND [FLAGS]\n\n"
        + columns(rows)
        + "\nEvery command takes --help. JAVA_OPTS reaches the JVM, as in JAVA_OPTS=-Xmx8g.\n";
  }

  static String ofCommand(
      String name, Class<? extends Command> type, Optional<Flag> plain, List<Flag> flags) {
    StringBuilder usage = new StringBuilder("Usage: phraselab " + name);
    Map<String, String> rows = new LinkedHashMap<>();
    plain.ifPresent(
        arguments -> {
          usage.append(' ').append(arguments.placeholder());
          rows.put(arguments.placeholder(), arguments.text());
        });
    for (Flag flag : flags) {
      if (flag.required()) {
        usage.append(' ').append(flag.synopsis());
      }
      rows.put(flag.synopsis(), flag.text());
    }
    return usage + " [FLAGS]\n\n" + summary(type) + "\n\n" + columns(rows);
  }

  /** Two columns; the second is wrapped. */
  static String columns(Map<String, String> rows) {
    int indent = 4 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (term, meaning) -> {
          String line = Strings.padEnd("  " + term, indent - 1, ' ');
          for (String word : Splitter.on(' ').omitEmptyStrings().split(meaning)) {
            if (line.length() + word.length() >= WIDTH && line.length() >= indent) {
              text.append(line).append('\n');
              line = " ".repeat(indent - 1);
            }
            line += " " + word;
          }
          text.append(line.stripTrailing()).append('\n');
        });
    return text.toString();
  }

  private static String summary(Class<? extends Command> type) {
    Parameters parameters = type.getAnnotation(Parameters.class);
    return parameters == null ? "" : parameters.commandDescription();
  }
}
