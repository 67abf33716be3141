package org.phraselab.plugins.text.internal.pairs;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the translation units of a TMX document. */
final class TmxUnits {
  private final XMLStreamReader xml;
  private final TmxPairs pairs;
  private final Map<String, String> unit = new LinkedHashMap<>();
  private String language = "";

  TmxUnits(XMLStreamReader xml, TmxPairs pairs) {
    this.xml = xml;
    this.pairs = pairs;
  }

  void read() throws XMLStreamException, IOException {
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
        pairs.add(new LinkedHashMap<>(unit));
        unit.clear();
      }
    }
    pairs.finish();
  }

  private void enter(String element) throws XMLStreamException {
    switch (element) {
      case "header" -> code("srclang").ifPresent(pairs::declareSource);
      case "tuv" -> language = code("lang").orElseThrow(() -> error("A <tuv> has no xml:lang."));
      case "seg" -> unit.putIfAbsent(language, TmxSegment.read(xml));
      default -> {}
    }
  }

  private Optional<String> code(String attribute) {
    return Optional.ofNullable(xml.getAttributeValue(null, attribute)).map(String::strip);
  }

  private XMLStreamException error(String problem) {
    return new XMLStreamException(problem, xml.getLocation());
  }
}
