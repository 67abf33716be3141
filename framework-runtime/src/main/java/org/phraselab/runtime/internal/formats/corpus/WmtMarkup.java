package org.phraselab.runtime.internal.formats.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.internal.formats.corpus.Segments.Role;

/**
 * Finds the segments in WMT's and NIST's SGML, IWSLT's XML and WMT's XML since 2021. An XML parser
 * would refuse most of these files, which have bare ampersands, angle brackets and unquoted
 * attributes.
 */
final class WmtMarkup {
  private static final Pattern TAG =
      Pattern.compile(
          "<!--.*?-->|<(/?)(srcset|refset|tstset|dataset|doc|src|ref|hyp|supplemental|seg)"
              + "(?=[\\s/>])((?:[^>\"']++|\"[^\"<]*+\"|'[^'<]*+'|[\"'])*+)>",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern SEGMENT_END =
      Pattern.compile("<(/seg\\s*>|seg\\s+id)", Pattern.CASE_INSENSITIVE);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([\\w-]+)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s/]+))");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "&(amp|lt|gt|quot|apos|nbsp|#\\d{1,7}|#[xX]\\p{XDigit}{1,6});|<!\\[CDATA\\[(.*?)]]>",
          Pattern.DOTALL);
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");
  private static final Map<String, Role> ROLES =
      Map.of(
          "srcset", Role.SOURCE,
          "src", Role.SOURCE,
          "refset", Role.REFERENCE,
          "ref", Role.REFERENCE,
          "tstset", Role.OUTPUT,
          "hyp", Role.OUTPUT);

  /**
   * A segment with what its enclosing elements say.
   *
   * @param role empty if no element states one
   * @param author the translator or the system
   */
  record Segment(
      Optional<Role> role,
      String author,
      String language,
      String document,
      String id,
      String text) {}

  private record Element(String name, Map<String, String> attributes, int number) {}

  private final String name;
  private final String text;
  private final List<Element> open = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();

  private WmtMarkup(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** The segments in the file's order, without those of test suites. */
  static List<Segment> segments(String name, String text) {
    return new WmtMarkup(name, text).scan();
  }

  private List<Segment> scan() {
    Matcher tag = TAG.matcher(text);
    int count = 0;
    for (int at = 0; tag.find(at); ) {
      at = tag.end();
      if (tag.group(2) == null) {
        continue;
      }
      Element element = new Element(lower(tag.group(2)), attributes(tag.group(3)), ++count);
      boolean empty = tag.group(3).endsWith("/");
      if (element.name().equals("seg") && tag.group(1).isEmpty()) {
        at = empty ? at : segmentEnd(at);
        add(element, text.substring(tag.end(), at));
      } else {
        open.removeIf(each -> each.name().equals(element.name()));
        if (tag.group(1).isEmpty() && !empty) {
          open.add(element);
        }
      }
    }
    if (!open.isEmpty() && !open.get(0).name().equals("doc")) {
      throw error(
          text.length(),
          "the file ends before </" + open.get(0).name() + ">. Give the whole file.");
    }
    return segments;
  }

  private int segmentEnd(int start) {
    Matcher end = SEGMENT_END.matcher(text);
    if (!end.find(start) || !end.group(1).startsWith("/")) {
      throw error(start, "this <seg> is not closed. Add its </seg>, or give the whole file.");
    }
    return end.start();
  }

  private void add(Element segment, String content) {
    Optional<Role> role = Optional.empty();
    Map<String, String> known = new HashMap<>();
    String document = "";
    String author = "";
    for (Element element : open) {
      Map<String, String> attributes = element.attributes();
      if (attributes.containsKey("testsuite") || element.name().equals("supplemental")) {
        return;
      }
      known.putAll(attributes);
      role = ROLES.containsKey(element.name()) ? Optional.of(ROLES.get(element.name())) : role;
      if (element.name().equals("doc")) {
        document = attributes.getOrDefault("docid", attributes.getOrDefault("id", ""));
      }
      // Sets need no names, but two of them are two authors.
      author = element.name().endsWith("set") ? "#" + element.number() : author;
    }
    for (String key : List.of("refid", "sysid", "translator", "system")) {
      author = known.containsKey(key) ? known.get(key) + " " + author : author;
    }
    segments.add(
        new Segment(
            role,
            author,
            known.getOrDefault("lang", ""),
            document,
            segment.attributes().getOrDefault("id", ""),
            String.join(" ", Tokens.split(unescape(content)))));
  }

  private static Map<String, String> attributes(String text) {
    Map<String, String> attributes = new HashMap<>();
    for (Matcher each = ATTRIBUTE.matcher(text); each.find(); ) {
      int value = each.group(2) != null ? 2 : each.group(3) != null ? 3 : 4;
      attributes.put(lower(each.group(1)), unescape(each.group(value)));
    }
    return attributes;
  }

  private static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
  }

  private static String meaning(MatchResult escape) {
    String entity = escape.group(1);
    if (entity == null) {
      return escape.group(2);
    }
    if (!entity.startsWith("#")) {
      return ENTITIES.getOrDefault(entity, "");
    }
    boolean hexadecimal = lower(entity).startsWith("#x");
    int point = Integer.parseInt(entity.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10);
    if (!Character.isValidCodePoint(point) || Character.getType(point) == Character.SURROGATE) {
      return escape.group();
    }
    return Character.isISOControl(point) ? " " : Character.toString(point);
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private InputException error(int at, String problem) {
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return new InputException(name + ", line " + line + ": " + problem);
  }
}
