package org.phraselab.plugins.text.internal.pairs;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A segment's text without the codes of its original document. A code that breaks the line or
 * stands for a word keeps its neighbours apart; one that only formats may lie within a word.
 */
final class TmxSegment {
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");
  private static final Set<String> PLACEHOLDERS = Set.of("ph", "ut");
  private static final Pattern BREAK_TYPE =
      Pattern.compile("(?i)(x-)?([lpc]b|br|tab|nbsp|(line-?)?break)");
  private static final Pattern BREAK =
      Pattern.compile(
          "(?i)</?(\\w+:)?(br|cr|lb|hr|p|div|li|[ou]l|t[dhr]|h[1-6]|tab|line-break)\\b"
              + "|\\\\(par|line|tab|cell|page|[nrt])\\b|\\\\~|&(nbsp|#160|#10|#xa0?);|^\\s+$");
  private static final Pattern FORMAT_TYPE =
      Pattern.compile(
          "(?i)(x-)?(bold|italic|ulined|dulined|underlined?|scap|font|color|link|index|bookmark|shy)");
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?i)</?(a|b|i|u|s|em|strong|span|font|cf|su[bp]|small|big|wbr|g|bookmark\\w*|softhyphen)\\b"
              + "|^\\{?\\\\(b|i|ul|ulnone|cf|cs|f|fs|plain|scaps|super|sub)\\d*\\b|^}$|^\\\\-$|^(&shy;|\\u00ad)$");
  private static final String STOPS = ".,;:!?";
  private static final int MAX_CHARS = 1 << 20;

  private final XMLStreamReader xml;
  private final StringBuilder text = new StringBuilder();
  private boolean afterPlaceholder;

  private TmxSegment(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Reads from the start of a {@code seg} element to its end, and gives the text on one line. */
  static String read(XMLStreamReader xml) throws XMLStreamException {
    TmxSegment segment = new TmxSegment(xml);
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT && CODES.contains(xml.getLocalName())) {
        segment.code();
      } else if (xml.isCharacters()) {
        segment.add(xml.getText());
      } else {
        depth += change(event);
      }
    }
    return segment.text.toString().strip().replaceAll("\\s+", " ");
  }

  private void add(String characters) throws XMLStreamException {
    if (afterPlaceholder && !characters.isEmpty() && !text.isEmpty()) {
      int before = text.codePointBefore(text.length());
      if (isSpacedLetter(characters.codePointAt(0))
          && (isSpacedLetter(before) || STOPS.indexOf(before) >= 0)) {
        text.append(' ');
      }
    }
    afterPlaceholder &= characters.isEmpty();
    append(characters);
  }

  private void code() throws XMLStreamException {
    boolean placeholder = PLACEHOLDERS.contains(xml.getLocalName());
    String type = Optional.ofNullable(xml.getAttributeValue(null, "type")).orElse("");
    StringBuilder content = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      depth += change(xml.next());
      if (xml.isCharacters() && depth == 1 && content.length() < MAX_CHARS) {
        content.append(xml.getText());
      }
    }
    if (BREAK_TYPE.matcher(type).matches() || BREAK.matcher(content).find()) {
      append(" ");
    } else if (placeholder
        && !FORMAT_TYPE.matcher(type).matches()
        && !FORMAT.matcher(content).find()) {
      afterPlaceholder = true;
    }
  }

  private void append(String characters) throws XMLStreamException {
    if (text.append(characters).length() > MAX_CHARS) {
      throw new XMLStreamException(
          "A segment is longer than the limit of " + MAX_CHARS + " characters.", xml.getLocation());
    }
  }

  private static boolean isSpacedLetter(int code) {
    return Character.isLetterOrDigit(code) && !Character.isIdeographic(code);
  }

  /** How the event changes the depth in the document. */
  private static int change(int event) {
    return switch (event) {
      case XMLStreamReader.START_ELEMENT -> 1;
      case XMLStreamReader.END_ELEMENT -> -1;
      default -> 0;
    };
  }
}
