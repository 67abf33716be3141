package org.phraselab.runtime.internal.formats.moses.ini;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/** The lines of a {@code moses.ini}, by the {@code [section]} that they stand in. */
final class IniSections {
  private static final Pattern HEADING = Pattern.compile("\\[([^\\[\\]]++)].*");

  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final List<String> comments = new ArrayList<>();

  /** A section; one that comes twice has the lines of both. */
  record Section(String name, IniLine heading, List<IniLine> lines) {}

  private IniSections() {}

  static IniSections read(Path file, TextFiles files) throws IOException {
    IniSections ini = new IniSections();
    Section current = null;
    for (IniLine line : lines(file, files, ini.comments)) {
      Matcher heading = HEADING.matcher(line.text());
      if (heading.matches()) {
        String name = heading.group(1).strip().toLowerCase(Locale.ROOT);
        current = ini.sections.computeIfAbsent(name, n -> new Section(n, line, new ArrayList<>()));
      } else if (current != null) {
        current.lines().add(line);
      } else {
        throw line.error(
            ("expected a section such as [feature], but found " + IniLine.quoted(line.text()))
                + ". Name a moses.ini file.");
      }
    }
    // Moses never learns of a section without a value.
    ini.sections.values().removeIf(section -> section.lines().isEmpty());
    return ini;
  }

  /** The lines of a file, with single spaces between their words. */
  private static List<IniLine> lines(Path file, TextFiles files, List<String> comments)
      throws IOException {
    List<IniLine> found = new ArrayList<>();
    try (Lines lines = files.open(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        int end = line.contains("#") ? line.indexOf('#') : line.length();
        if (end < line.length()) {
          comments.add(line.substring(end).strip());
        }
        List<String> words = Tokens.split(line.substring(0, end));
        if (!words.isEmpty()) {
          found.add(new IniLine(file, lines.number(), String.join(" ", words)));
        }
      }
    }
    return found;
  }

  List<Section> all() {
    return List.copyOf(sections.values());
  }

  /** The lines of a section; none if it is missing. */
  List<IniLine> lines(String name) {
    Section section = sections.get(name);
    return section == null ? List.of() : List.copyOf(section.lines());
  }

  /** The line of a section that holds one value. Of several, Moses takes the first. */
  Optional<IniLine> value(String name) {
    List<IniLine> lines = lines(name);
    if (lines.size() > 1) {
      lines.get(1).notice("[" + name + "] takes one value, so the first counts, as in Moses.");
    }
    return lines.stream().findFirst();
  }

  Optional<Integer> integer(String name, int min, int max) {
    return value(name).map(line -> line.integer(line.text(), min, max));
  }

  /** Whether a section is there, with a value other than 0 or false. */
  boolean isOn(String name) {
    return lines(name).stream().anyMatch(line -> !IniLine.isOff(line.text()));
  }

  boolean hasComment(String comment) {
    return comments.contains(comment);
  }
}
