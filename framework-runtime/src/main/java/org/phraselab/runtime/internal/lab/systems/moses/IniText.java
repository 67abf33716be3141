package org.phraselab.runtime.internal.lab.systems.moses;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text of a {@code moses.ini}, with its sections in the order of their first lines. */
final class IniText {
  private static final MathContext DIGITS = new MathContext(15);

  private final List<String> comments = new ArrayList<>();
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  /** Adds a line, which begins with #, to the top. */
  void comment(String line) {
    comments.add(line);
  }

  void add(String section, Object line) {
    sections.computeIfAbsent(section, name -> new ArrayList<>()).add(line.toString());
  }

  /** Adds a feature and its weights; each argument is {@code key=value}. */
  void feature(String kind, String name, List<Double> weights, String... arguments) {
    add("feature", (kind + " name=" + name + " " + String.join(" ", arguments)).strip());
    add(
        "weight",
        name + "= " + weights.stream().map(IniText::number).collect(Collectors.joining(" ")));
  }

  private static String number(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(comments);
    sections.forEach(
        (name, section) -> {
          lines.add("\n[" + name + "]");
          lines.addAll(section);
        });
    return String.join("\n", lines) + "\n";
  }
}
