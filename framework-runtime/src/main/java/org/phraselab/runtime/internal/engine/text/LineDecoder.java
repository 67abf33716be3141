package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;

/**
 * Decodes the lines that are not plain ASCII. The first such line and those after it settle the
 * encoding: UTF-8 if they are, else the expected one, else Windows-1252 if that is beyond doubt.
 */
final class LineDecoder {
  private static final int BYTES_PER_CONTROL = 20;

  private final RawLines lines;
  private final boolean replaceInvalid;
  private final Remedy remedy;
  private final Consumer<String> notices;
  private Optional<Charset> expected;
  private @Nullable Charset charset;
  private long guessedAtLine;
  private String doubt = "";
  private boolean replaced;

  LineDecoder(
      RawLines lines,
      Optional<Charset> expected,
      boolean replaceInvalid,
      Remedy remedy,
      Consumer<String> notices) {
    this.remedy = remedy;
    this.lines = lines;
    this.expected = expected;
    this.replaceInvalid = replaceInvalid;
    this.notices = notices;
  }

  /** Takes the file's own word for its encoding, unless the user named one. */
  void suggest(Optional<Charset> declared) {
    expected = expected.or(() -> declared);
  }

  /** The current line's text, or null if its bytes are good UTF-8 as they stand. */
  @Nullable String recode() {
    if (charset == null) {
      charset = settle(lines.sample());
    }
    int invalid = Utf8.firstInvalid(lines.bytes(), lines.start(), lines.end());
    int nul = find(0);
    if (nul >= 0) {
      tolerate(nul, charset);
      return text(charset).replace('\0', '\ufffd');
    }
    if (charset.equals(UTF_8)) {
      if (invalid < 0) {
        return null;
      }
      tolerate(invalid, UTF_8);
      return text(UTF_8);
    }
    if (guessedAtLine > 0 && invalid < 0 && (find(0xc3) >= 0 || find(0xe2) >= 0)) {
      if (!replaceInvalid) {
        throw mixed();
      }
      return null;
    }
    return decodeStrictly(charset);
  }

  private Charset settle(byte[] sample) {
    if (isBinary(sample)) {
      throw new InputException(
          lines.name()
              + " is a binary file, not text. If it is UTF-16 without a byte-order mark, "
              + remedy.forEncoding
              + ".");
    }
    if (Utf8.prevails(sample)) {
      return UTF_8;
    }
    if (expected.isPresent()) {
      return expected.get();
    }
    Charset western = Encodings.western();
    if (WesternText.isPlausible(new String(sample, western))) {
      guessedAtLine = lines.number();
      notices.accept(
          lines.name()
              + " is not UTF-8 and is read as Windows-1252 (Latin-1). If that is wrong, "
              + remedy.forEncoding
              + ".");
      return western;
    }
    doubt = Detector.describe(sample);
    return UTF_8;
  }

  private String decodeStrictly(Charset legacy) {
    ByteBuffer bytes = ByteBuffer.wrap(lines.bytes(), lines.start(), lines.end() - lines.start());
    try {
      return legacy.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      if (Encodings.isWindowsCodePage(legacy)) {
        return withControlCodes(legacy);
      }
      tolerate(bytes.position(), legacy);
      return text(legacy);
    }
  }

  private String withControlCodes(Charset codePage) {
    char[] text = text(codePage).toCharArray();
    for (int i = 0; i < text.length; i++) {
      int code = lines.bytes()[lines.start() + i] & 0xff;
      if (text[i] == '\ufffd' && Character.isISOControl(code)) {
        text[i] = (char) code;
      } else if (text[i] == '\ufffd') {
        tolerate(lines.start() + i, codePage);
      }
    }
    return new String(text);
  }

  private void tolerate(int position, Charset encoding) {
    String problem =
        String.format(
            Locale.ROOT,
            "byte %d (0x%02X) is not valid %s text",
            position - lines.start() + 1,
            lines.bytes()[position] & 0xff,
            encoding.name());
    if (!replaceInvalid) {
      throw lines.error(
          problem
              + doubt
              + ". If the file has another encoding, "
              + remedy.forEncoding
              + "; or "
              + remedy.forStrayBytes
              + ".");
    }
    if (!replaced) {
      replaced = true;
      notices.accept(
          lines
              .error(problem + ". It and any later such bytes are replaced by U+FFFD.")
              .getMessage());
    }
  }

  private InputException mixed() {
    return lines.error(
        "this line is UTF-8, but line "
            + guessedAtLine
            + " is not. Convert the file to one encoding"
            + (remedy == Remedy.NONE
                ? ""
                : ", or " + remedy.forEncoding + " (UTF-8) and " + remedy.forStrayBytes)
            + ".");
  }

  private String text(Charset encoding) {
    return new String(lines.bytes(), lines.start(), lines.end() - lines.start(), encoding);
  }

  private int find(int unsignedByte) {
    byte[] bytes = lines.bytes();
    for (int i = lines.start(); i < lines.end(); i++) {
      if (bytes[i] == (byte) unsignedByte) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isBinary(byte[] sample) {
    int controls = 0;
    for (byte b : sample) {
      controls += (b >= 0 && b < '\t') || (b > '\r' && b < 0x1b) ? 1 : 0;
    }
    return controls > 1 + (sample.length / BYTES_PER_CONTROL);
  }

  /** Apart, so that ICU is loaded only for a file whose encoding is in doubt. */
  private static final class Detector {
    private static final int LEAST_CONFIDENCE = 25;

    static String describe(byte[] sample) {
      CharsetMatch match = new CharsetDetector().setText(sample).detect();
      boolean worthNaming =
          match != null
              && match.getConfidence() >= LEAST_CONFIDENCE
              && Encodings.isKnown(match.getName());
      return ", and the encoding is in doubt"
          + (worthNaming ? " (perhaps " + match.getName() + ")" : "");
    }
  }
}
