package org.phraselab.runtime.internal.lab.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The names of a record's files, from the record's folder. */
final class Layout {
  static final String MANIFEST = "record.json";
  static final String CONFIG = "config.conf";
  static final String SCORES = "scores.tsv";

  private Layout() {}

  static String source(String test) {
    return inTest(test, "source.txt");
  }

  static String reference(String test, int index) {
    return inTest(test, "reference-" + (index + 1) + ".txt");
  }

  static String translation(String test) {
    return inTest(test, "translation.txt");
  }

  static String phrases(String test) {
    return inTest(test, "phrases.tsv");
  }

  static String statistics(String test, String metric) {
    return inTest(test, fileName(metric) + ".statistics");
  }

  static String shares(String test, String metric) {
    return inTest(test, fileName(metric) + ".shares");
  }

  static String inTest(String test, String file) {
    return "tests/" + fileName(test) + "/" + file;
  }

  // Percent-encoding makes any name one harmless path element, also where letter case is ignored.
  private static String fileName(String name) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      if ((b >= 'a' && b <= 'z') || (b >= '0' && b <= '9') || b == '-' || b == '_') {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().toHexDigits(b));
      }
    }
    return encoded.isEmpty() ? "%" : encoded.toString();
  }
}
