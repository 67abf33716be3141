package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.formats.corpus.Segments.Role;
import org.phraselab.runtime.internal.formats.corpus.WmtMarkup.Segment;

/** A test set in WMT's SGML or XML, which may hold its source, references and systems' outputs. */
final class WmtFile {
  private static final int OPENING_LINES = 200;
  private static final Pattern START =
      Pattern.compile(
          "\\s*<(\\?xml\\s|!doctype\\s|!--|(mteval|dataset|srcset|refset|tstset|doc|seg|tmx)[\\s>])",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SEGMENT = Pattern.compile("<seg[\\s>]", Pattern.CASE_INSENSITIVE);

  private final String name;
  private final List<Segment> segments;

  /** Judges by the first {@link #OPENING_LINES} lines. */
  static boolean isMarkedUp(List<String> lines) {
    return lines.stream().filter(line -> !line.isBlank()).limit(1).anyMatch(WmtFile::mayBegin)
        && lines.stream().limit(OPENING_LINES).anyMatch(line -> SEGMENT.matcher(line).find());
  }

  /**
   * Whether a text is a marked-up test set. A plain text is read no further than its first line.
   */
  static boolean isOne(Lines text) throws IOException {
    List<String> lines = new ArrayList<>();
    boolean begun = false;
    for (String line = text.next();
        line != null && lines.size() < OPENING_LINES;
        line = text.next()) {
      if (!begun && !line.isBlank() && !mayBegin(line)) {
        return false;
      }
      begun |= !line.isBlank();
      lines.add(line);
    }
    return isMarkedUp(lines) && !isTmx(lines);
  }

  private static boolean mayBegin(String line) {
    return START.matcher(line).lookingAt();
  }

  private static boolean isTmx(List<String> lines) {
    return lines.stream().limit(OPENING_LINES).anyMatch(line -> line.contains("<tuv"));
  }

  WmtFile(String name, List<String> lines) {
    if (isTmx(lines)) {
      throw new InputException(
          name + " is a TMX file, which holds several languages. Give the text of one language.");
    }
    this.name = name;
    segments = WmtMarkup.segments(name, String.join("\n", lines));
  }

  boolean hasBothLanguages() {
    return !with(Role.SOURCE).isEmpty() && !with(Role.REFERENCE).isEmpty();
  }

  /** A file with one kind of text gives that for any role, so a set can be used in reverse. */
  Segments segments(Role role) {
    List<Optional<Role>> roles = segments.stream().map(Segment::role).distinct().toList();
    List<Segment> wanted = roles.size() == 1 ? segments : with(role);
    if (wanted.isEmpty()) {
      throw new InputException(
          (name + " has no " + role.name().toLowerCase(Locale.ROOT) + " segments.")
              + " Give the file that has them.");
    }
    requireOne(wanted, Segment::language, "languages");
    Map<Segments.Id, List<String>> texts = byId(wanted);
    if (roles.size() > 1 && roles.contains(Optional.of(Role.REFERENCE))) {
      // As sacreBLEU does, leave out what nobody translated.
      Map<Segments.Id, List<String>> translated = byId(with(Role.REFERENCE));
      translated.values().removeIf(references -> String.join("", references).isEmpty());
      texts.keySet().retainAll(translated.keySet());
    }
    int versions = texts.values().stream().mapToInt(List::size).max().orElse(1);
    if (versions > 1 && role != Role.REFERENCE) {
      requireOne(
          wanted, each -> each.author().replaceAll(" ?#\\d+$", ""), "systems or translators");
      throw new InputException(name + " holds " + versions + " sets of segments. Give one.");
    }
    return new Segments(
        name,
        IntStream.range(0, versions)
            .mapToObj(
                version ->
                    texts.values().stream()
                        .map(each -> version < each.size() ? each.get(version) : "")
                        .toList())
            .toList(),
        List.copyOf(texts.keySet()));
  }

  private List<Segment> with(Role role) {
    return segments.stream().filter(each -> each.role().equals(Optional.of(role))).toList();
  }

  /** Each segment's texts, with the authors always in the same order. */
  private static Map<Segments.Id, List<String>> byId(List<Segment> segments) {
    Map<String, Integer> authors = new HashMap<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    Map<Segments.Id, List<Segment>> found = new LinkedHashMap<>();
    for (Segment each : segments) {
      authors.putIfAbsent(each.author(), authors.size());
      int times = seen.merge(List.of(each.author(), each.document(), each.id()), 1, Integer::sum);
      found
          .computeIfAbsent(
              new Segments.Id(each.document(), each.id(), times - 1), id -> new ArrayList<>())
          .add(each);
    }
    Comparator<Segment> byAuthor =
        Comparator.comparingInt(each -> authors.getOrDefault(each.author(), 0));
    Map<Segments.Id, List<String>> texts = new LinkedHashMap<>();
    found.forEach(
        (id, versions) ->
            texts.put(id, versions.stream().sorted(byAuthor).map(Segment::text).toList()));
    return texts;
  }

  private void requireOne(List<Segment> wanted, Function<Segment, String> key, String what) {
    List<String> values = wanted.stream().map(key).distinct().toList();
    if (values.size() > 1) {
      throw new InputException(
          (name + " holds the text of several " + what + ": " + String.join(", ", values))
              + ". Give a file with one of them.");
    }
  }
}
