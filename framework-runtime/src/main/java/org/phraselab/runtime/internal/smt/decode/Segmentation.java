package org.phraselab.runtime.internal.smt.decode;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The phrases of one translation, in target order.
 *
 * @param source the tokens that the decoder saw
 */
public record Segmentation(List<String> source, List<Segment> segments) {
  private static final Pattern SEGMENT = Pattern.compile("(?s)(\\d{1,9})-(\\d{1,9}) (.*)");

  /**
   * Source tokens {@code start} to {@code end - 1} and their translation.
   *
   * @param target tokens joined by spaces
   */
  public record Segment(int start, int end, String target) {}

  /** Checks that every segment lies within the source. */
  public Segmentation {
    for (Segment segment : segments) {
      if (segment.start() < 0
          || segment.start() >= segment.end()
          || segment.end() > source.size()) {
        throw new IllegalArgumentException("a phrase lies outside its sentence");
      }
    }
  }

  /** One line: the source, then {@code FIRST-LAST target} for each phrase, with tabs between. */
  public String toLine() {
    StringBuilder line = new StringBuilder(String.join(" ", source));
    for (Segment segment : segments) {
      line.append('\t').append(segment.start()).append('-').append(segment.end() - 1);
      line.append(' ').append(segment.target());
    }
    return line.toString();
  }

  /**
   * The reverse of {@link #toLine}.
   *
   * @throws IllegalArgumentException if the line has another form
   */
  public static Segmentation parse(String line) {
    List<String> fields = Splitter.on('\t').splitToList(line);
    List<Segment> segments = new ArrayList<>();
    for (String field : fields.subList(1, fields.size())) {
      Matcher segment = SEGMENT.matcher(field);
      if (!segment.matches()) {
        throw new IllegalArgumentException("a phrase does not begin with its span");
      }
      int first = Integer.parseInt(segment.group(1));
      int last = Integer.parseInt(segment.group(2));
      segments.add(new Segment(first, last + 1, segment.group(3)));
    }
    return new Segmentation(
        Splitter.on(' ').omitEmptyStrings().splitToList(fields.get(0)), segments);
  }
}
