package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;

/**
 * Reads the CoNLL-U format of Universal Dependencies. A sentence is its words as they were written,
 * with a space between each two: a multiword token such as "du" stays one word, with the layers of
 * its part that is nearest the root. Heads are renumbered to match. Empty nodes are passed over.
 */
final class Conllu {
  private static final List<String> LAYERS =
      List.of("lemma", "upos", "xpos", "feats", "head", "deprel");
  private static final int COLUMNS = 10;
  private static final int FORM = 1;
  private static final int FIRST_LAYER = 2;
  private static final int HEAD = 6;
  private static final Pattern NAME = Pattern.compile("(?i).*\\.conllu(\\.\\w+)?");
  private static final Pattern COMMENT = Pattern.compile("# ?(newdoc|newpar|[\\w. ]{1,30}=).*");
  private static final Pattern NEW_DOCUMENT = Pattern.compile("# ?newdoc\\b(?: id ?= ?(.*))?.*");
  private static final Pattern ID = Pattern.compile("(\\d{1,6})(?:([-.])(\\d{1,6}))?");

  private final Lines lines;
  private Map<String, String> labels = Map.of();
  private long firstLine;

  /** A form, and the rows from {@code first} to {@code last} that it stands for, from 1. */
  private record Written(String form, int first, int last) {}

  private record Row(List<String> columns, int head, long line) {}

  Conllu(Lines lines) {
    this.lines = lines;
  }

  static boolean isNameOfOne(String fileName) {
    return NAME.matcher(fileName).matches();
  }

  /** Whether a comment is one that plain text hardly has, so that damage after it is an error. */
  static boolean isOwnComment(String line) {
    return line.matches("# ?(sent_id ?=|text ?=|newdoc\\b).*");
  }

  static boolean isUsualComment(String line) {
    return COMMENT.matcher(line).matches();
  }

  static boolean isFirstWord(String line) {
    return (line.startsWith("1\t") || line.startsWith("1-") || line.startsWith("0.1\t"))
        && line.split("\t", -1).length == COLUMNS;
  }

  long firstLine() {
    return firstLine;
  }

  @Nullable TypedLine next() throws IOException {
    List<Row> rows = new ArrayList<>();
    List<Written> written = new ArrayList<>();
    boolean begun = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        if (begun) {
          break;
        }
        continue;
      }
      // Comments alone are an empty sentence only if they say so; others belong to the next one.
      if (!begun && (!line.startsWith("#") || line.matches("# ?(sent_id|text) ?=.*"))) {
        begun = true;
        firstLine = lines.number();
      }
      if (line.startsWith("#")) {
        comment(line);
      } else {
        word(line, rows, written);
      }
    }
    return begun ? sentence(rows, written) : null;
  }

  private void comment(String line) {
    Matcher document = NEW_DOCUMENT.matcher(line);
    if (document.matches()) {
      String id = document.group(1);
      labels = Map.of(Sentence.DOCUMENT, id == null ? "line " + lines.number() : id.strip());
    }
  }

  private void word(String line, List<Row> rows, List<Written> written) {
    String[] columns = line.split("\t", -1);
    if (columns.length != COLUMNS) {
      throw lines.error(
          "a word of CoNLL-U has 10 columns with tabs between them, but this line has "
              + (columns.length + "."));
    }
    Matcher id = ID.matcher(columns[0]);
    int next = rows.size() + 1;
    if (id.matches() && ".".equals(id.group(2))) {
      return;
    }
    if (!id.matches() || Integer.parseInt(id.group(1)) != next) {
      throw lines.error(
          ("expected word number " + next + ", not '" + columns[0] + "'.")
              + " An empty line must end each sentence.");
    }
    if (Tokens.split(columns[FORM]).isEmpty()) {
      throw lines.error("the word's second column is empty.");
    }
    if (written.isEmpty() || written.get(written.size() - 1).last < next) {
      int last = id.group(2) == null ? next : Math.max(next, Integer.parseInt(id.group(3)));
      written.add(new Written(columns[FORM], next, last));
    }
    if (id.group(2) == null) {
      if (!columns[HEAD].matches("_|\\d{1,6}")) {
        throw lines.error("the head must be a word's number, 0 or _, not '" + columns[HEAD] + "'.");
      }
      int head = columns[HEAD].equals("_") ? -1 : Integer.parseInt(columns[HEAD]);
      rows.add(new Row(List.of(columns), head, lines.number()));
    }
  }

  private TypedLine sentence(List<Row> rows, List<Written> written) {
    if (!written.isEmpty() && written.get(written.size() - 1).last > rows.size()) {
      throw lines.error("the sentence ends inside a multiword token.");
    }
    List<String> words = new ArrayList<>();
    List<Row> rowOfWord = new ArrayList<>();
    int[] wordOfRow = new int[rows.size() + 1];
    for (Written each : written) {
      Row chosen = rows.get(each.first - 1);
      for (int number = each.last; number >= each.first; number--) {
        Row row = rows.get(number - 1);
        boolean pointsOut = row.head < each.first || row.head > each.last;
        chosen = pointsOut && chosen.head != 0 ? row : chosen;
        wordOfRow[number] = words.size() + 1;
      }
      List<String> parts = Tokens.split(each.form);
      words.addAll(parts);
      rowOfWord.addAll(Collections.nCopies(parts.size(), chosen));
    }
    Map<String, List<String>> layers = new TreeMap<>();
    for (String name : LAYERS) {
      int column = FIRST_LAYER + LAYERS.indexOf(name);
      layers.put(name, rowOfWord.stream().map(row -> value(row, column, wordOfRow)).toList());
    }
    return new TypedLine(String.join(" ", words), layers, labels);
  }

  private String value(Row row, int column, int[] wordOfRow) {
    if (column != HEAD || row.head < 0) {
      List<String> parts = Tokens.split(row.columns.get(column));
      return parts.isEmpty() ? Sentence.NO_VALUE : String.join("_", parts);
    }
    if (row.head >= wordOfRow.length) {
      throw new InputException(
          (lines.name() + ", line " + row.line + ": the head is word " + row.head)
              + (", but the sentence has only " + (wordOfRow.length - 1) + "."));
    }
    return String.valueOf(wordOfRow[row.head]);
  }
}
