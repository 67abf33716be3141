package org.phraselab.plugins.text.internal.pairs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Reads CSV as RFC 4180 defines it, and as spreadsheets write it. */
@Extension
@ExtensionType(name = "csv", summary = "Reads CSV, with commas or semicolons.")
public final class CsvReader implements CorpusReader {
  static final String DELIMITER_DOC =
      "The character between the cells of CSV. By default the first lines decide.";
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\s*");

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "[]", doc = ColumnChoice.COLUMNS_DOC) List<String> columns,
      @Setting(doc = ColumnChoice.HEADER_DOC) Optional<Boolean> header,
      @Setting(doc = DELIMITER_DOC) Optional<String> delimiter,
      @Setting(doc = LanguageChoice.SOURCE_DOC) Optional<String> sourceLanguage,
      @Setting(doc = LanguageChoice.TARGET_DOC) Optional<String> targetLanguage) {}

  private final Settings settings;
  private final ColumnChoice choice;

  /** Reads as the settings say. */
  public CsvReader(Settings settings) {
    if (settings.delimiter().filter(text -> text.length() != 1).isPresent()) {
      throw new InputException("delimiter must be one character, such as \";\".");
    }
    this.settings = settings;
    this.choice =
        new ColumnChoice(
            settings.columns(),
            new LanguageChoice(settings.sourceLanguage(), settings.targetLanguage()));
  }

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    PreviewedLines lines = new PreviewedLines(text);
    Optional<String> delimiter = settings.delimiter();
    Matcher hint = EXCEL_HINT.matcher(lines.peek());
    if (hint.matches()) {
      delimiter = delimiter.or(() -> Optional.of(hint.group(1)));
      lines.next();
    }
    char chosen = delimiter.isPresent() ? delimiter.get().charAt(0) : detect(lines).delimiter();
    long skipped = lines.number();
    try (JsonParser parser = parser(lines.remainder(), chosen)) {
      Table.read(
          text.name(), () -> row(parser, text.name(), skipped), settings.header(), choice, pairs);
    }
  }

  /** Whether the lines are CSV beyond doubt, and not prose with a comma in each line. */
  boolean recognizes(PreviewedLines lines) throws IOException {
    if (settings.delimiter().isPresent() || EXCEL_HINT.matcher(lines.peek()).matches()) {
      return true;
    }
    Fit best = fits(lines).get(0);
    return best.regular() > 0.5 && best.tight() > 0.5;
  }

  /**
   * How well a delimiter explains the first lines.
   *
   * @param regular the share of rows that have the commonest number of cells, if that is over 1
   * @param tight the share of its uses that no space follows, as one does in prose
   */
  private record Fit(char delimiter, double regular, double tight) {
    double score() {
      return regular * (1 + tight);
    }
  }

  private static Fit detect(PreviewedLines lines) throws IOException {
    List<Fit> fits = fits(lines);
    if (fits.get(0).score() > 0 && fits.get(0).score() == fits.get(1).score()) {
      throw new InputException(
          "%s: either '%s' or '%s' could separate the cells. Choose one: for example, set text.reader { delimiter = \"%2$s\" }."
              .formatted(lines.name(), fits.get(0).delimiter(), fits.get(1).delimiter()));
    }
    return fits.get(0);
  }

  /** Best first. */
  private static List<Fit> fits(PreviewedLines lines) throws IOException {
    String sample = String.join("\n", lines.preview());
    List<Fit> fits = new ArrayList<>();
    for (int i = 0; i < DELIMITERS.length(); i++) {
      fits.add(fit(sample, DELIMITERS.charAt(i)));
    }
    fits.sort(Comparator.comparingDouble(Fit::score).reversed());
    return fits;
  }

  private static Fit fit(String sample, char delimiter) throws IOException {
    Map<Integer, Integer> widths = new HashMap<>();
    int rows = 0;
    int uses = 0;
    int tight = 0;
    try (JsonParser parser = parser(new StringReader(sample), delimiter)) {
      while (parser.nextToken() != null) {
        List<String> cells = cells(parser);
        if (cells.size() > 1) {
          widths.merge(cells.size(), 1, Integer::sum);
          uses += cells.size() - 1;
          tight += (int) cells.stream().skip(1).filter(cell -> !cell.startsWith(" ")).count();
        }
        rows += cells.size() > 1 || !String.join("", cells).isBlank() ? 1 : 0;
      }
    } catch (JsonProcessingException e) {
      // The sample may end within a quoted cell. The rows before that count.
      rows++;
    }
    return uses == 0
        ? new Fit(delimiter, 0, 0)
        : new Fit(
            delimiter, Collections.max(widths.values()) / (double) rows, tight / (double) uses);
  }

  private static JsonParser parser(Reader text, char delimiter) throws IOException {
    CsvParser parser = new CsvFactory().createParser(text);
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
    return parser;
  }

  private static Table.@Nullable Row row(JsonParser parser, String file, long skipped)
      throws IOException {
    long line = skipped + parser.currentLocation().getLineNr();
    try {
      return parser.nextToken() == null
          ? null
          : new Table.Row(line, cells(parser).stream().map(Table::oneLine).toList());
    } catch (JsonProcessingException e) {
      throw new InputException(
          "%s, line %s: not valid CSV (%s). A quoted cell must end with a quote, and a quote within it is written twice."
              .formatted(file, line, e.getOriginalMessage()),
          e);
    }
  }

  private static List<String> cells(JsonParser parser) throws IOException {
    List<String> cells = new ArrayList<>();
    while (parser.nextToken() == JsonToken.VALUE_STRING) {
      cells.add(parser.getText());
    }
    return cells;
  }
}
