package org.phraselab.runtime.internal.formats.corpus;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;

/** Several references on each line of one file, with tabs between them. */
final class TabbedReferences {
  private TabbedReferences() {}

  /** How many columns nine lines in ten have, or 1 if they do not agree. */
  static int columns(List<String> lines) {
    List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
    return filled.stream()
        .map(line -> CharMatcher.is('\t').countIn(line.strip()) + 1)
        .collect(Collectors.groupingBy(columns -> columns, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(found -> 10 * found.getValue() >= 9L * filled.size())
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(1);
  }

  /**
   * Whether the lines have columns of similar length, as several translations of one text have. A
   * stray tab in each line is only a space.
   */
  static boolean hasSeveral(List<String> lines) {
    long[] lengths = new long[columns(lines)];
    for (String line : lines) {
      List<String> row = Splitter.on('\t').limit(lengths.length).splitToList(line.strip());
      for (int column = 0; column < row.size(); column++) {
        lengths[column] += row.get(column).length();
      }
    }
    Arrays.sort(lengths);
    return lengths.length > 1 && 2 * lengths[lengths.length - 2] > lengths[lengths.length - 1];
  }

  /** The start of the error for lines that have columns, when the user has not said so. */
  static String doubt(String name, List<String> lines) {
    int columns = columns(lines);
    int first =
        IntStream.range(0, lines.size())
            .filter(line -> columns(lines.subList(line, line + 1)) == columns)
            .findFirst()
            .orElse(0);
    return (name + ", line " + (first + 1) + ": this line and nearly all others have " + columns)
        + " columns with tabs between them, which would be scored as one long reference.";
  }

  /** As in sacreBLEU, the last reference takes any further tabs. */
  static Segments split(Segments file, int references) {
    if (references == 1 || !file.ids().isEmpty()) {
      return file;
    }
    Splitter splitter = Splitter.on('\t').limit(references);
    List<List<String>> rows = new ArrayList<>();
    for (String line : file.lines()) {
      List<String> row = splitter.splitToList(line);
      if (row.size() < references && !line.isBlank()) {
        throw new InputException(
            (file.name() + ", line " + (rows.size() + 1) + ": expected " + references)
                + (" references with tabs between them, but found " + row.size() + ".")
                + " Give each line as many.");
      }
      rows.add(row);
    }
    return new Segments(
        file.name(),
        IntStream.range(0, references)
            .mapToObj(at -> rows.stream().map(row -> at < row.size() ? row.get(at) : "").toList())
            .toList(),
        List.of());
  }
}
