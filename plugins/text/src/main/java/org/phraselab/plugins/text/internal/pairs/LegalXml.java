package org.phraselab.plugins.text.internal.pairs;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes spaces of the control characters that XML forbids but translation tools write, raw or as
 * references. It also joins a surrogate pair that was written as two references.
 */
final class LegalXml extends Reader {
  private static final Pattern REFERENCE =
      Pattern.compile("&#(?:[xX]0*(\\p{XDigit}{1,4})|0*(\\d{1,5}));");
  private static final int LONGEST_REFERENCE = 16;

  private final Reader in;
  private final char[] block = new char[1 << 14];
  private String unfinished = "";
  private Reader ready = Reader.nullReader();
  private boolean afterHighSurrogate;
  private long line = 1;
  private long firstLine;
  private long replaced;

  LegalXml(Reader in) {
    this.in = in;
  }

  /** What was replaced so far, if anything. */
  Optional<String> notice() {
    return replaced == 0
        ? Optional.empty()
        : Optional.of(
            replaced == 1
                ? "a control character (line " + firstLine + ") is read as a token break."
                : replaced
                    + " control characters (the first at line "
                    + firstLine
                    + ") are read as token breaks.");
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = ready.read(into, offset, length);
    while (count < 0 && fill()) {
      count = ready.read(into, offset, length);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    int count = in.read(block);
    String text = count < 0 ? unfinished : unfinished + new String(block, 0, count);
    int last = text.lastIndexOf('&');
    boolean cut = count >= 0 && last >= 0 && text.length() - last < LONGEST_REFERENCE;
    unfinished = cut ? text.substring(last) : "";
    ready = new StringReader(mend(cut ? text.substring(0, last) : text));
    return count >= 0 || !text.isEmpty();
  }

  private String mend(String text) {
    StringBuilder legal = new StringBuilder(text.length());
    Matcher reference = REFERENCE.matcher(text);
    for (int i = 0; i < text.length(); ) {
      int code = text.charAt(i);
      int end = i + 1;
      line += code == '\n' ? 1 : 0;
      if (code == '&' && reference.region(i, text.length()).lookingAt()) {
        code =
            reference.group(1) != null
                ? Integer.parseInt(reference.group(1), 16)
                : Integer.parseInt(reference.group(2));
        end = reference.end();
      }
      boolean low = code >= Character.MIN_LOW_SURROGATE && code <= Character.MAX_LOW_SURROGATE;
      boolean high = code >= Character.MIN_HIGH_SURROGATE && code <= Character.MAX_HIGH_SURROGATE;
      if (high || (low && afterHighSurrogate)) {
        legal.append((char) code);
      } else if (low || isForbidden(code)) {
        firstLine = replaced++ == 0 ? line : firstLine;
        legal.append(' ');
      } else {
        legal.append(text, i, end);
      }
      afterHighSurrogate = high;
      i = end;
    }
    return legal.toString();
  }

  private static boolean isForbidden(int code) {
    return code < ' '
        ? code != '\t' && code != '\n' && code != '\r'
        : code == 0xfffe || code == 0xffff;
  }
}
