package org.phraselab.plugins.text.internal.pairs;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.phraselab.api.text.CorpusReader;

/** Walks the translation units of a TMX document. */
final class TmxUnits {
  private static final Set<String> FORMATTING_CODES = Set.of("bpt", "ept", "it", "ph", "ut");
  private static final int MAX_SEGMENT_CHARS = 1 << 20;

  private final XMLStreamReader xml;
  private final TmxLanguages languages;
  private final Map<String, String> unit = new LinkedHashMap<>();
  private String language = "";

  TmxUnits(XMLStreamReader xml, TmxLanguages languages) {
    this.xml = xml;
    this.languages = languages;
  }

  void read(CorpusReader.Sink pairs) throws XMLStreamException, IOException {
    boolean atRoot = true;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == START_ELEMENT) {
        if (atRoot && !xml.getLocalName().equals("tmx")) {
          throw error("The document is <" + xml.getLocalName() + ">, not <tmx>.");
        }
        atRoot = false;
        enter(xml.getLocalName());
      } else if (event == END_ELEMENT && xml.getLocalName().equals("tu")) {
        languages.pair(unit, pairs);
        unit.clear();
      }
    }
    languages.requireBothFound();
  }

  private void enter(String element) throws XMLStreamException {
    switch (element) {
      case "header" -> code("srclang").ifPresent(languages::suggestSource);
      case "tuv" -> language = code("lang").orElseThrow(() -> error("A <tuv> has no xml:lang."));
      case "seg" -> unit.putIfAbsent(language, segment());
      default -> {}
    }
  }

  private Optional<String> code(String attribute) {
    return Optional.ofNullable(xml.getAttributeValue(null, attribute))
        .map(code -> code.strip().toLowerCase(Locale.ROOT));
  }

  /** The segment's text on one line, without the formatting codes of its original document. */
  private String segment() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 1;
    int hiddenFrom = Integer.MAX_VALUE;
    while (depth > 0) {
      int event = xml.next();
      if (event == START_ELEMENT) {
        depth++;
        if (FORMATTING_CODES.contains(xml.getLocalName())) {
          hiddenFrom = Math.min(hiddenFrom, depth);
        }
      } else if (event == END_ELEMENT) {
        hiddenFrom = depth == hiddenFrom ? Integer.MAX_VALUE : hiddenFrom;
        depth--;
      } else if (xml.isCharacters() && depth < hiddenFrom) {
        text.append(xml.getText());
      }
      if (text.length() > MAX_SEGMENT_CHARS) {
        throw error("A segment is longer than the limit of " + MAX_SEGMENT_CHARS + " characters.");
      }
    }
    return text.toString().strip().replaceAll("\\s+", " ");
  }

  private XMLStreamException error(String problem) {
    return new XMLStreamException(problem, xml.getLocation());
  }
}
