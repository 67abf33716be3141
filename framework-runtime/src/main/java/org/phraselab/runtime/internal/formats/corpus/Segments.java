package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.Lines;

/**
 * One side of a dev or test set, or a system's output, from plain lines or from WMT's SGML or XML.
 *
 * @param name what the user calls the file
 * @param versions the lines of each translator or system, all of one length
 * @param ids where each line stands in a marked-up file; empty for plain lines
 */
public record Segments(String name, List<List<String>> versions, List<Id> ids) {
  /** Which text of a marked-up file is wanted. */
  public enum Role {
    SOURCE,
    REFERENCE,
    OUTPUT
  }

  /** A segment's place; {@code repeat} counts the earlier segments with the same two ids. */
  public record Id(String document, String segment, int repeat) {}

  /** Reads the whole text. */
  public static Segments read(Lines text, Role role) throws IOException {
    List<String> lines = all(text);
    return WmtFile.isMarkedUp(lines)
        ? new WmtFile(text.name(), lines).segments(role)
        : new Segments(text.name(), List.of(List.copyOf(lines)), List.of());
  }

  static List<String> all(Lines text) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line = text.next(); line != null; line = text.next()) {
      lines.add(line);
    }
    return lines;
  }

  /** The number of lines in each version. */
  public int size() {
    return versions.get(0).size();
  }

  /** The first version. */
  public List<String> lines() {
    return versions.get(0);
  }

  /** A line of one version, with its document's id as a label. */
  public TypedLine line(int version, int number) {
    TypedLine line = TypedLine.of(versions.get(version).get(number));
    String document = ids.isEmpty() ? "" : ids.get(number).document();
    return document.isEmpty() ? line : line.withLabel(Sentence.DOCUMENT, document);
  }

  /** These segments in the other's order, if both are marked up with the same ids. */
  public Segments inOrderOf(Segments other) {
    Map<Id, Integer> places = new HashMap<>();
    ids.forEach(id -> places.put(id, places.size()));
    if (ids.isEmpty()
        || ids.size() != other.ids.size()
        || !places.keySet().containsAll(other.ids)) {
      return this;
    }
    List<Integer> order = other.ids.stream().map(places::get).toList();
    return new Segments(
        name,
        versions.stream().map(lines -> order.stream().map(lines::get).toList()).toList(),
        other.ids);
  }

  /** The first lines, if all that follow them are blank; otherwise all lines. */
  public Segments withoutBlankEnd(int wanted) {
    if (wanted >= size()
        || !ids.isEmpty()
        || !versions.stream()
            .allMatch(lines -> lines.stream().skip(wanted).allMatch(String::isBlank))) {
      return this;
    }
    return new Segments(
        name, versions.stream().map(lines -> lines.subList(0, wanted)).toList(), ids);
  }
}
