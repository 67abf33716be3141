package org.phraselab.plugins.text.internal.pairs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.slf4j.LoggerFactory;

/**
 * Settles which two columns of a table are source and target, from the settings, the names in its
 * header and its first rows.
 *
 * @param columns the two that the user chose, by name or by number from 1; or none
 */
record ColumnChoice(List<String> columns, LanguageChoice languages) {
  static final String COLUMNS_DOC =
      "The source's and the target's column, by name or by number from 1.";
  static final String HEADER_DOC =
      "Whether the first row names the columns. By default its words decide.";

  private static final Set<String> SOURCE = Set.of("source", "src", "input", "original");
  private static final Set<String> TARGET =
      Set.of("target", "tgt", "trg", "output", "translation", "reference", "ref");
  private static final Set<String> FILLERS =
      Set.of("text", "sentence", "sentences", "sent", "segment", "string", "words");
  private static final int LONGEST_NAME = 40;

  ColumnChoice {
    if (!columns.isEmpty()
        && (columns.size() != 2
            || columns.stream().anyMatch(column -> column.matches("0+|-\\d+")))) {
      throw new InputException("columns must be two names or two numbers from 1, such as [2, 3].");
    }
  }

  /** Two positions in a row, from 0. */
  record Chosen(int source, int target) {}

  /** Whether the row names columns, by what the settings ask for or by its words. */
  boolean isHeader(List<String> row) {
    if (columns.stream().anyMatch(column -> !isNumber(column))) {
      return row.containsAll(columns.stream().filter(column -> !isNumber(column)).toList());
    }
    if (languages.source().filter(row::contains).isPresent()
        && languages.target().filter(row::contains).isPresent()) {
      return true;
    }
    return row.stream().filter(ColumnChoice::isName).distinct().count() >= 2;
  }

  /**
   * The two columns, or an error that lists them all.
   *
   * @param names empty if the table has no header
   */
  Chosen settle(String file, List<String> names, List<List<String>> rows) {
    int width = names.isEmpty() ? rows.get(0).size() : names.size();
    if (!columns.isEmpty()) {
      return new Chosen(
          position(file, names, columns.get(0)), position(file, names, columns.get(1)));
    }
    List<Integer> texts =
        IntStream.range(0, width)
            .filter(
                column -> (width == 2 && !isKey(column, names)) || holdsText(column, names, rows))
            .boxed()
            .toList();
    Map<String, Integer> byLanguage = new LinkedHashMap<>();
    List<Integer> sources = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    boolean repeated = false;
    for (int column : names.isEmpty() ? List.<Integer>of() : texts) {
      String name = names.get(column);
      if (isName(name) && words(name).stream().anyMatch(SOURCE::contains)) {
        sources.add(column);
      } else if (isName(name) && words(name).stream().anyMatch(TARGET::contains)) {
        targets.add(column);
      }
      Optional<String> language = language(name);
      repeated |= language.isPresent() && byLanguage.put(language.get(), column) != null;
    }
    boolean bySide = sources.size() == 1 && targets.size() == 1;
    if (byLanguage.size() >= 2 && !repeated && (languages.isGiven() || !bySide)) {
      LanguageChoice.Sides sides = languages.require(file, byLanguage.keySet(), Optional.empty());
      if (sides.source().size() == 1 && sides.target().size() == 1) {
        languages.announce(file, sides, false);
        return new Chosen(
            requireNonNull(byLanguage.get(sides.source().get(0))),
            requireNonNull(byLanguage.get(sides.target().get(0))));
      }
    }
    if (bySide) {
      return new Chosen(sources.get(0), targets.get(0));
    }
    if (texts.size() != 2) {
      throw unclear(file, names, rows, width, texts);
    }
    if (width > 2) {
      LoggerFactory.getLogger(ColumnChoice.class)
          .warn(
              "{}: columns {} and {} are read, since the others hold no text.",
              file,
              texts.get(0) + 1,
              texts.get(1) + 1);
    }
    return new Chosen(texts.get(0), texts.get(1));
  }

  /** The name as a value in a config. */
  static String quoted(String name) {
    return name.matches("\\p{L}[\\p{L}\\p{N}_-]*")
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private Optional<String> language(String name) {
    boolean asked =
        Stream.of(languages.source(), languages.target())
            .flatMap(Optional::stream)
            .anyMatch(name::equalsIgnoreCase);
    if (asked || Language.isKnown(name)) {
      return Optional.of(name);
    }
    return isName(name)
        ? words(name).stream().filter(Language::isKnown).findFirst()
        : Optional.empty();
  }

  /** Whether the cell is like "de", "German", "source_text" or "Target (en)". */
  private static boolean isName(String cell) {
    if (cell.length() > LONGEST_NAME || cell.matches(".*[.?!]")) {
      return false;
    }
    List<String> words = words(cell);
    List<String> others =
        words.stream()
            .filter(
                word -> !SOURCE.contains(word) && !TARGET.contains(word) && !FILLERS.contains(word))
            .toList();
    // Two-letter words such as "No" and "Si" are more likely text than codes.
    boolean capitalized = cell.matches("\\p{Lu}\\p{Ll}{1,2}");
    return !capitalized
        && (Language.isKnown(cell)
            || (!words.isEmpty()
                && others.size() <= 1
                && others.stream().allMatch(Language::isKnown)));
  }

  private static List<String> words(String name) {
    return Arrays.stream(
            name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .split("\\P{L}+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Not so a column of numbers, nor one of keys, whose name "id" is also Indonesian's code. */
  private static boolean holdsText(int column, List<String> names, List<List<String>> rows) {
    boolean key = isKey(column, names);
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .anyMatch(
            cell -> key ? cell.contains(" ") : cell.codePoints().anyMatch(Character::isLetter));
  }

  private static boolean isKey(int column, List<String> names) {
    return !names.isEmpty() && words(names.get(column)).contains("id");
  }

  private static int position(String file, List<String> names, String column) {
    if (isNumber(column)) {
      return Integer.parseInt(column) - 1;
    }
    if (!names.contains(column)) {
      throw new InputException(
          file
              + " has no column '"
              + column
              + "'"
              + (names.isEmpty()
                  ? " in its first row"
                  : " (found: " + String.join(", ", names) + ")")
              + ". Correct text.reader.columns.");
    }
    return names.indexOf(column);
  }

  private static boolean isNumber(String column) {
    return column.matches("\\d{1,6}");
  }

  private static InputException unclear(
      String file, List<String> names, List<List<String>> rows, int width, List<Integer> texts) {
    List<String> first = !names.isEmpty() || rows.isEmpty() ? names : rows.get(0);
    String listed =
        IntStream.range(0, first.size())
            .mapToObj(
                i ->
                    (i + 1)
                        + " '"
                        + first.get(i).substring(0, Math.min(first.get(i).length(), LONGEST_NAME))
                        + "'")
            .collect(Collectors.joining(", "));
    List<Integer> example =
        texts.size() < 2 ? List.of(0, 1) : texts.subList(texts.size() - 2, texts.size());
    return new InputException(
        texts.size() < 2
            ? file
                + " has no two columns of text ("
                + listed
                + "). Name a file with two languages"
                + (width < 2 ? "." : ", or choose them with text.reader.columns.")
            : "%s has %s columns, and it is unclear which are source and target: %s. Choose two: for example, set text.reader { columns = [%s, %s] }."
                .formatted(file, width, listed, example.get(0) + 1, example.get(1) + 1));
  }
}
