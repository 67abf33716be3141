package org.phraselab.plugins.languagemodels.internal.store;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How ARPA files spell symbols. An ordinary word that looks like a marker gets a backslash before
 * it, and so does one that looks like such an escaped word, so that reading undoes writing.
 */
public final class ArpaWords {
  /** What {@link #marker} answers for an ordinary word. */
  public static final int NO_MARKER = -1;

  private static final List<String> MARKERS = List.of("<s>", "</s>", "<unk>");
  private static final Pattern LIKE_A_MARKER = Pattern.compile("\\\\*+<(s|/s|unk|UNK)>");

  private ArpaWords() {}

  /** The text of a marker. */
  public static String ofMarker(int symbol) {
    return MARKERS.get(symbol);
  }

  /** The marker that a file's word stands for, or {@link #NO_MARKER}. */
  public static int marker(String written) {
    return written.equals("<UNK>") ? Symbols.UNKNOWN : MARKERS.indexOf(written);
  }

  /** The ordinary word that a file's word stands for. */
  public static String unescape(String written) {
    return written.startsWith("\\") && LIKE_A_MARKER.matcher(written).matches()
        ? written.substring(1)
        : written;
  }

  static String escape(String word) {
    return LIKE_A_MARKER.matcher(word).matches() ? "\\" + word : word;
  }
}
