package org.phraselab.plugins.text.internal.pairs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Setting;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;

/** Reads an object for each pair, one on a line or all in an array. Its fields are the columns. */
@Extension
@ExtensionType(name = "jsonl", summary = "Reads JSON Lines, flat or with a 'translation' object.")
public final class JsonLinesReader implements CorpusReader {
  private static final String TRANSLATION = "translation";
  private static final int OBJECTS_TO_JUDGE = 1000;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "[]", doc = "The names of the source's and the target's field.")
          List<String> columns,
      @Setting(doc = LanguageChoice.SOURCE_DOC) Optional<String> sourceLanguage,
      @Setting(doc = LanguageChoice.TARGET_DOC) Optional<String> targetLanguage) {}

  private record Entry(int line, Map<String, String> fields) {}

  private final ColumnChoice choice;

  /** Reads as the settings say. */
  public JsonLinesReader(Settings settings) {
    this.choice =
        new ColumnChoice(
            settings.columns(),
            new LanguageChoice(settings.sourceLanguage(), settings.targetLanguage()));
  }

  @Override
  public void read(Lines text, Sink pairs) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text.remainder())) {
      List<Entry> first = new ArrayList<>();
      Entry entry = next(json, text);
      for (; entry != null && first.size() < OBJECTS_TO_JUDGE; entry = next(json, text)) {
        first.add(entry);
      }
      if (first.isEmpty()) {
        return;
      }
      List<String> names =
          first.stream().flatMap(each -> each.fields().keySet().stream()).distinct().toList();
      List<String> chosen = choose(text, names, first);
      for (Entry each : first) {
        pairs.accept(field(text, each, chosen.get(0)), field(text, each, chosen.get(1)));
      }
      for (; entry != null; entry = next(json, text)) {
        pairs.accept(field(text, entry, chosen.get(0)), field(text, entry, chosen.get(1)));
      }
    }
  }

  private List<String> choose(Lines text, List<String> names, List<Entry> entries) {
    List<List<String>> rows =
        entries.stream()
            .map(
                entry -> names.stream().map(name -> entry.fields().getOrDefault(name, "")).toList())
            .toList();
    ColumnChoice.Chosen chosen = choice.settle(text.name(), names, rows);
    if (Math.max(chosen.source(), chosen.target()) >= names.size()) {
      throw new InputException(
          text.name()
              + " has too few fields (found: "
              + String.join(", ", names)
              + "). Name a file with two languages, or correct text.reader.columns.");
    }
    return List.of(names.get(chosen.source()), names.get(chosen.target()));
  }

  /** Where the user chose among several languages, an object may lack one. */
  private String field(Lines text, Entry entry, String name) {
    String value = entry.fields().get(name);
    if (value == null && !choice.languages().isGiven()) {
      throw new InputException(
          "%s, line %s: the object has no text '%s' (found: %s). Complete or remove it."
              .formatted(
                  text.name(), entry.line(), name, String.join(", ", entry.fields().keySet())));
    }
    return value == null ? "" : value;
  }

  private static @Nullable Entry next(JsonParser json, Lines text) throws IOException {
    int line = json.currentLocation().getLineNr();
    try {
      JsonToken token = json.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && json.getParsingContext().getNestingDepth() == 1)) {
        token = json.nextToken();
      }
      if (token == null) {
        return null;
      }
      line = json.currentTokenLocation().getLineNr();
      if (token != JsonToken.START_OBJECT) {
        throw new InputException(
            text.name()
                + ", line "
                + line
                + ": expected an object, such as {\"source\": \"Ja\", \"target\": \"Yes\"}.");
      }
      return new Entry(line, fields(json));
    } catch (JsonProcessingException e) {
      boolean within = json.getParsingContext().inObject();
      throw new InputException(
          "%s, line %s: not valid JSON (%s). Correct or remove the line."
              .formatted(
                  text.name(),
                  within ? line : json.currentLocation().getLineNr(),
                  e.getOriginalMessage()
                      .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting).*", "")),
          e);
    }
  }

  /**
   * The plain values, those of an inner object as {@code outer.inner}; or only the translation's.
   */
  private static Map<String, String> fields(JsonParser json) throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    Map<String, String> translation = Map.of();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && name.equals(TRANSLATION)) {
        translation = fields(json);
      } else if (value == JsonToken.START_OBJECT) {
        fields(json).forEach((inner, text) -> fields.put(name + "." + inner, text));
      } else if (value == JsonToken.START_ARRAY) {
        json.skipChildren();
      } else {
        fields.put(
            name,
            value.isBoolean() || value == JsonToken.VALUE_NULL
                ? ""
                : Table.oneLine(json.getText()));
      }
    }
    return translation.isEmpty() ? fields : translation;
  }
}
