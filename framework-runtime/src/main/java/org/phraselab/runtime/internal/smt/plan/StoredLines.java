package org.phraselab.runtime.internal.smt.plan;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.typesafe.config.ConfigUtil;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phraselab.api.corpus.Tokens;

/** A step's small results, as a file of lines after one that gives its kind and format. */
public record StoredLines(String kind) {
  public void write(Path folder, List<String> lines) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(kind))) {
      out.write("phraselab-" + kind + " 1\n");
      for (String line : lines) {
        out.write(line.replace('\n', ' ').replace('\r', ' '));
        out.write('\n');
      }
    }
  }

  public List<String> read(Path folder) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(kind));
    return lines.subList(1, lines.size());
  }

  /** Writes the lines in a folder to a plain text file. */
  public void copyLines(Path folder, Path text) throws IOException {
    Files.writeString(
        text, read(folder).stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  /** Writes a line for each name, after its number. */
  public void writeNamed(Path folder, Map<String, Double> numbers) throws IOException {
    List<String> lines = new ArrayList<>();
    numbers.forEach(
        (name, number) -> lines.add(format(number) + " " + ConfigUtil.quoteString(name)));
    write(folder, lines);
  }

  public Map<String, Double> readNamed(Path folder) throws IOException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String line : read(folder)) {
      int space = line.indexOf(' ');
      String quoted = line.substring(space + 1);
      String name =
          quoted.contains("\\")
              ? ConfigUtil.splitPath(quoted).get(0)
              : quoted.substring(1, quoted.length() - 1);
      numbers.put(name, Double.parseDouble(line.substring(0, space)));
    }
    return numbers;
  }

  /** Writes a line of numbers for each row. */
  public void writeRows(Path folder, List<double[]> rows) throws IOException {
    write(
        folder,
        rows.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(StoredLines::format)
                        .collect(Collectors.joining(" ")))
            .toList());
  }

  public List<double[]> readRows(Path folder) throws IOException {
    return read(folder).stream()
        .map(line -> Tokens.split(line).stream().mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  // Double.toString differs between JDKs.
  private static String format(double number) {
    return NumberOutput.toString(number, true);
  }
}
