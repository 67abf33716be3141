package org.phraselab.runtime.internal.formats.moses;

/** Bars and brackets mean something in Moses' formats, so words escape them, and nothing else. */
public final class MosesEscapes {
  private MosesEscapes() {}

  /** The text with its bars and brackets as entities. Entities that it has already stay. */
  public static String escape(String text) {
    return text.replace("|", "&#124;").replace("[", "&#91;").replace("]", "&#93;");
  }

  /** The reverse of {@link #escape}. */
  public static String unescape(String text) {
    return text.replace("&#124;", "|").replace("&#91;", "[").replace("&#93;", "]");
  }
}
