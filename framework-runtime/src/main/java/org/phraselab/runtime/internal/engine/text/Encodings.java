package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;

/** Encodings that a user names or a file declares. */
public final class Encodings {
  private static final String ASCII_PROBE = "\t\n\r !09<>AZaz";

  private static final int TELLING_BYTES = 12;

  private Encodings() {}

  /** The encoding of that name. Latin-1 means its superset Windows-1252, as it does on the web. */
  public static Charset named(String name) {
    String known =
        name.strip()
            .replaceFirst("(?i)^latin-", "latin")
            .replaceFirst("(?i)-sig$|(?<=8859-[68])-[ie]$", "");
    try {
      Charset charset = Charset.forName(known);
      return charset.equals(ISO_8859_1) ? western() : charset;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "Unknown encoding '"
              + name
              + "'. Use a name such as UTF-8, UTF-16LE, windows-1252, ISO-8859-2, KOI8-R or GB18030.",
          e);
    }
  }

  static boolean isKnown(String name) {
    try {
      named(name);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Whether it is a code page of Windows, which reads its unassigned bytes as control codes. */
  static boolean isWindowsCodePage(Charset charset) {
    return charset.name().startsWith("windows-125");
  }

  static Charset western() {
    return Charset.forName("windows-1252");
  }

  /** Whether lines can be found, and lines of ASCII read, without decoding. */
  static boolean extendsAscii(Charset charset) {
    return new String(ASCII_PROBE.getBytes(US_ASCII), charset).equals(ASCII_PROBE)
        && !charset.name().contains("2022");
  }

  /** UTF-16 or UTF-32, if a byte-order mark or the zeros between Latin letters show it. */
  static Optional<Charset> wide(PeekableInput in) {
    if (in.has(0, "\377\376\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (in.has(0, "\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (in.has(0, "\377\376") || zerosAlternate(in, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (in.has(0, "\376\377") || zerosAlternate(in, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** The encoding in an XML declaration, unless the readable declaration itself disproves it. */
  static Optional<Charset> declared(String firstLine) {
    if (!firstLine.startsWith("<?xml")) {
      return Optional.empty();
    }
    Matcher name = Pattern.compile("encoding\\s*=\\s*[\"'](\\w[\\w.-]*)").matcher(firstLine);
    return name.find() && Charset.isSupported(name.group(1).replace('_', '-'))
        ? Optional.of(named(name.group(1).replace('_', '-'))).filter(Encodings::extendsAscii)
        : Optional.empty();
  }

  private static boolean zerosAlternate(PeekableInput in, int parity) {
    for (int i = 0; i < Math.min(in.known(), TELLING_BYTES); i++) {
      if (i % 2 == parity ? in.peek(i) != 0 : in.peek(i) < '\t') {
        return false;
      }
    }
    return in.known() >= 3;
  }
}
