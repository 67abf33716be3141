package org.phraselab.runtime.internal.engine.text;

/** Checks bytes against the Unicode standard's table of well-formed UTF-8. */
final class Utf8 {
  private Utf8() {}

  /** The position of the first byte that belongs to no well-formed sequence, or -1. */
  static int firstInvalid(byte[] bytes, int start, int end) {
    for (int i = start; i < end; ) {
      int length = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i, end);
      if (length == 0) {
        return i;
      }
      i += length;
    }
    return -1;
  }

  /** Whether well-formed sequences of several bytes are at least as many as stray bytes. */
  static boolean prevails(byte[] bytes) {
    int balance = 0;
    for (int i = 0; i < bytes.length; ) {
      int length = bytes[i] >= 0 ? 1 : sequenceLength(bytes, i, bytes.length);
      balance += Integer.signum(length - 1);
      i += Math.max(length, 1);
    }
    return balance >= 0;
  }

  /** The length of the sequence that starts with a byte above 127, or 0 if it is ill-formed. */
  static int sequenceLength(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xff;
    int length = Integer.numberOfLeadingZeros(~lead << 24);
    if (lead < 0xc2 || lead > 0xf4 || at + length > end) {
      return 0;
    }
    int code = lead & (0x7f >> length);
    for (int i = 1; i < length; i++) {
      if ((bytes[at + i] & 0xc0) != 0x80) {
        return 0;
      }
      code = (code << 6) | (bytes[at + i] & 0x3f);
    }
    boolean allowed =
        switch (length) {
          case 2 -> true;
          case 3 -> code >= 0x800 && !Character.isSurrogate((char) code);
          default -> code >= 0x10000 && code <= Character.MAX_CODE_POINT;
        };
    return allowed ? length : 0;
  }
}
