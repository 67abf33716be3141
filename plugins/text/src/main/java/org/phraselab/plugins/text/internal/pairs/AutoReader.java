package org.phraselab.plugins.text.internal.pairs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.slf4j.LoggerFactory;

/**
 * Chooses among the other readers by a file's name and first lines. It takes all their settings.
 */
@Extension
@ExtensionType(
    name = "auto",
    summary = "Recognizes '|||' lines, TSV, CSV, JSON Lines, TMX and OPUS archives.")
public final class AutoReader implements CorpusReader {
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.(tmx|csv|jsonl|ndjson)(\\.(gz|bz2|xz))?(\\)?$|\\?)");
  private static final Pattern TMX_START = Pattern.compile("\\s*<(\\?xml|!DOCTYPE tmx|tmx)\\b");
  private static final Pattern JSON_START = Pattern.compile("\\s*\\[?\\s*\\{\\s*\"[^\"]*\"\\s*:");

  /** The settings. */
  public record Settings(
      @Setting(doc = LanguageChoice.SOURCE_DOC) Optional<String> sourceLanguage,
      @Setting(doc = LanguageChoice.TARGET_DOC) Optional<String> targetLanguage,
      @Setting(byDefault = "[]", doc = ColumnChoice.COLUMNS_DOC) List<String> columns,
      @Setting(doc = ColumnChoice.HEADER_DOC) Optional<Boolean> header,
      @Setting(doc = CsvReader.DELIMITER_DOC) Optional<String> delimiter) {}

  private final Settings settings;
  private final ColumnChoice choice;
  private final CsvReader csv;

  /** Reads as the settings say. */
  public AutoReader(Settings settings) {
    this.settings = settings;
    this.choice =
        new ColumnChoice(
            settings.columns(),
            new LanguageChoice(settings.sourceLanguage(), settings.targetLanguage()));
    this.csv =
        new CsvReader(
            new CsvReader.Settings(
                settings.columns(),
                settings.header(),
                settings.delimiter(),
                settings.sourceLanguage(),
                settings.targetLanguage()));
  }

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    Optional<String> source = settings.sourceLanguage();
    Optional<String> target = settings.targetLanguage();
    if (!text.members().isEmpty()) {
      new OpusReader(new OpusReader.Settings(source, target)).read(text, pairs);
      return;
    }
    Matcher name = EXTENSION.matcher(text.name());
    String extension = name.find() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    PreviewedLines lines = new PreviewedLines(text);
    if (extension.equals("tmx") || TMX_START.matcher(lines.peek()).lookingAt()) {
      new TmxReader(new TmxReader.Settings(source, target)).read(lines, pairs);
    } else if (isJson(lines) || (extension.contains("json") && !hasSeparators(lines))) {
      new JsonLinesReader(new JsonLinesReader.Settings(settings.columns(), source, target))
          .read(lines, pairs);
    } else if (!hasSeparators(lines) && (extension.equals("csv") || csv.recognizes(lines))) {
      csv.read(lines, pairs);
    } else {
      readSeparated(lines, pairs);
    }
  }

  private void readSeparated(PreviewedLines lines, Sink pairs) throws IOException {
    List<List<String>> rows =
        lines.preview().stream()
            .filter(line -> !line.isBlank())
            .map(
                line ->
                    Columns.fields(line).stream()
                        .map(field -> Columns.bare(field).strip())
                        .toList())
            .toList();
    int header =
        settings
            .header()
            .map(given -> given ? 1 : 0)
            .orElseGet(() -> Table.afterHeader(rows, choice));
    List<String> names = header == 0 || rows.isEmpty() ? List.of() : rows.get(header - 1);
    long wide =
        lines.preview().stream()
            .filter(line -> Separator.TAB.cut(line).size() > 2 && !line.contains("|||"))
            .count();
    if (names.size() > 2 || 2 * wide > rows.size() || !settings.columns().isEmpty()) {
      Columns columns = new Columns(lines);
      Table.read(lines.name(), () -> row(lines, columns), settings.header(), choice, pairs);
      return;
    }
    for (int skipped = 0; skipped < header && !rows.isEmpty(); ) {
      skipped += requireNonNull(lines.next()).isBlank() ? 0 : 1;
    }
    if (header > 0 && settings.header().isEmpty()) {
      LoggerFactory.getLogger(AutoReader.class)
          .warn(
              "{}: line {} is taken for a header. If it is a pair, set text.reader.header = false.",
              lines.name(),
              lines.number());
    }
    boolean swapped = names.size() == 2 && choice.settle(lines.name(), names, rows).source() == 1;
    separator(lines).read(lines, swapped ? (first, second) -> pairs.accept(second, first) : pairs);
  }

  private static Table.@Nullable Row row(PreviewedLines lines, Columns columns) throws IOException {
    long line = lines.number() + 1;
    String row = columns.next();
    return row == null
        ? null
        : new Table.Row(line, Columns.fields(row).stream().map(String::strip).toList());
  }

  /** JSON as the sentences of a TSV file is no JSON file. */
  private static boolean isJson(PreviewedLines lines) throws IOException {
    String first = lines.peek();
    return !first.matches("(?s).*}\\s*(\t|\\|\\|\\|)\\s*[^\\s\"].*")
        && JSON_START.matcher(String.join("\n", lines.preview())).lookingAt();
  }

  /** Whether most lines have bars or a tab, as lines of CSV hardly have. */
  private static boolean hasSeparators(PreviewedLines lines) throws IOException {
    List<String> filled = lines.preview().stream().filter(line -> !line.isBlank()).toList();
    return 2 * filled.stream().filter(line -> line.contains("|||") || line.contains("\t")).count()
            > filled.size()
        || filled.isEmpty();
  }

  /** The separator that gives two sides on more lines. */
  private static Separator separator(PreviewedLines lines) throws IOException {
    List<String> preview = lines.preview();
    int barsLead = 0;
    int firstAmbiguous = -1;
    for (int i = 0; i < preview.size(); i++) {
      boolean bars = Separator.BARS.cut(preview.get(i)).size() == 2;
      boolean tab = Separator.TAB.cut(preview.get(i)).size() == 2;
      barsLead += Boolean.compare(bars, tab);
      firstAmbiguous = bars && tab && firstAmbiguous < 0 ? i : firstAmbiguous;
    }
    if (barsLead == 0 && firstAmbiguous >= 0) {
      throw new InputException(
          lines.name()
              + ", line "
              + (lines.number() + firstAmbiguous + 1)
              + ": either ||| or the tab could end the source. Remove one of them, or set text.reader { type = bars } (text.reader.type = tsv takes the tab).");
    }
    return barsLead >= 0 ? Separator.BARS : Separator.TAB;
  }
}
