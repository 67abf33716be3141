package org.phraselab.runtime.internal.lab.inspect;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.compare.TerminalFormat;
import org.phraselab.runtime.internal.lab.page.Directed;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.page.Page;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.TableEntry;

/**
 * What a system knows of one source phrase. Its components are the fields of {@code lookup --json}.
 *
 * @param source the phrase in the system's tokens
 * @param total how many translations the tables have, of which the best are given
 */
public record Lookup(String source, int total, List<Entry> translations) {
  private static final Page PAGE = new Page("inspect/lookup.mustache", List.of(), List.of());
  private static final int SENTENCES = 3;
  private static final int DECIMALS = 3;
  private static final String LEGEND =
      "Scores are unweighted, and a probability is given as its natural logarithm. The estimate, which ranks the translations, is the weighted sum of the scores and of the language model's score for the phrase alone.";

  /** One translation, as in {@link TableEntry}, with training sentences that have the pair. */
  record Entry(
      String target,
      double count,
      Map<String, Double> scores,
      double estimate,
      String table,
      String links,
      List<Concordance.Example> sentences) {}

  record Content(
      String source, String summary, List<Grid> table, String legend, List<Examples> examples) {}

  record Examples(String target, List<Pair> pairs) {}

  record Pair(int line, Marked source, Marked target) {}

  /** A sentence, cut before and after a phrase. */
  record Marked(String before, String phrase, String after) {
    static Marked of(String sentence, int start, String phrase) {
      List<String> words = Tokens.split(sentence);
      int end = start + Tokens.split(phrase).size();
      return new Marked(
          words.subList(0, start).stream().map(word -> word + " ").collect(joining()),
          phrase,
          words.subList(end, words.size()).stream().map(word -> " " + word).collect(joining()));
    }

    String dir() {
      return new Directed(before + phrase + after).dir();
    }

    String bracketed() {
      return PlainText.oneLine(before + "[" + phrase + "]" + after);
    }
  }

  /**
   * Looks up a phrase's best translations, with sentences from the training text if it is given.
   */
  public static Lookup of(
      Decoder decoder, List<String> phrase, int most, Optional<AlignedCorpus> training) {
    List<TableEntry> entries = TableEntry.of(decoder, phrase);
    Optional<Concordance> concordance =
        training.filter(text -> !entries.isEmpty()).map(text -> new Concordance(text, phrase));
    List<Entry> translations = new ArrayList<>();
    for (TableEntry entry : entries.subList(0, Math.min(most, entries.size()))) {
      PhrasePair pair = entry.pair();
      translations.add(
          new Entry(
              pair.target().toString(),
              pair.count(),
              entry.scores(),
              entry.estimate(),
              entry.table(),
              pair.links().toString(),
              concordance
                  .map(places -> places.examples(pair.target().words(), SENTENCES))
                  .orElse(List.of())));
    }
    return new Lookup(String.join(" ", phrase), entries.size(), translations);
  }

  /** For a terminal, with one training sentence for each translation. */
  public String text() {
    StringBuilder text = new StringBuilder(PlainText.oneLine(summary())).append('\n');
    if (translations.isEmpty()) {
      return text.toString();
    }
    text.append('\n')
        .append(TerminalFormat.render(table()))
        .append('\n')
        .append(LEGEND)
        .append('\n');
    for (Examples examples : examples()) {
      Pair pair = examples.pairs().get(0);
      text.append(
          "\nTraining line %s\n  %s\n  %s\n"
              .formatted(pair.line(), pair.source().bracketed(), pair.target().bracketed()));
    }
    return text.toString();
  }

  /** One page that needs no other file. */
  public String html() throws IOException {
    List<Grid> table = translations.isEmpty() ? List.of() : Grid.of(table());
    return PAGE.html(
        source + " - Phraselab lookup", new Content(source, summary(), table, LEGEND, examples()));
  }

  private String summary() {
    if (total == 0) {
      return "No phrase table has '" + source + "'.";
    }
    return "'%s' has %s %s%s."
        .formatted(
            source,
            total,
            total == 1 ? "translation" : "translations",
            translations.size() < total
                ? "; these are the best " + translations.size() + " (see --limit)"
                : "");
  }

  /** Sparse scores are left to the JSON. */
  private Table table() {
    List<String> names =
        translations.stream()
            .flatMap(entry -> entry.scores().keySet().stream())
            .filter(name -> !name.contains(":"))
            .distinct()
            .toList();
    boolean severalTables = translations.stream().map(Entry::table).distinct().count() > 1;
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.text("target"), Column.number("count"), Column.number("estimate")));
    names.forEach(name -> columns.add(Column.number(name)));
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : translations) {
      List<String> row = new ArrayList<>();
      row.add(entry.target() + (severalTables ? " (" + entry.table() + ")" : ""));
      row.add(Figures.text("count", entry.count()));
      row.add(Decimals.fixed(entry.estimate(), DECIMALS));
      names.stream()
          .map(entry.scores()::get)
          .forEach(score -> row.add(score == null ? "-" : Decimals.fixed(score, DECIMALS)));
      rows.add(row);
    }
    return new Table("", columns, rows);
  }

  private List<Examples> examples() {
    return translations.stream()
        .filter(entry -> !entry.sentences().isEmpty())
        .map(
            entry ->
                new Examples(
                    entry.target(),
                    entry.sentences().stream().map(each -> pair(each, entry)).toList()))
        .toList();
  }

  private Pair pair(Concordance.Example example, Entry entry) {
    return new Pair(
        example.line(),
        Marked.of(example.source(), example.sourceStart(), source),
        Marked.of(example.target(), example.targetStart(), entry.target()));
  }
}
