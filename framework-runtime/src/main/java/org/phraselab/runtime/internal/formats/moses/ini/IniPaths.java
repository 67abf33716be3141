package org.phraselab.runtime.internal.formats.moses.ini;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/** Finds the text files that a {@code moses.ini} names. */
final class IniPaths {
  private static final List<String> TEXT_ENDINGS = List.of("", ".gz");
  private static final List<String> BINARY_ENDINGS =
      List.of(".minphr", ".minlexr", ".binphr.idx", ".binlexr.idx");
  private static final byte[] KENLM_BINARY = "mmap lm ".getBytes(US_ASCII);

  private IniPaths() {}

  /**
   * Looks beside the file and then, as Moses does, from the working folder; .gz may be left off.
   */
  static Path find(String written, IniLine line) {
    try {
      List<Path> places = List.of(line.file().resolveSibling(written), Path.of(written));
      for (Path place : places) {
        for (String ending : TEXT_ENDINGS) {
          Path file = Path.of(place + ending);
          if (Files.isRegularFile(file) && BINARY_ENDINGS.stream().noneMatch(written::endsWith)) {
            return file.toAbsolutePath();
          }
        }
      }
      throw line.error(whyMissing(places.get(0)));
    } catch (InvalidPathException e) {
      throw line.error(IniLine.quoted(written) + " is not a path.");
    }
  }

  /** The order that an ARPA file announces. */
  static int order(Path arpa, TextFiles files) throws IOException {
    int order = 0;
    try (Lines lines = files.open(arpa)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.contains("-grams:")) {
          break;
        }
        order += line.strip().matches("ngram\\s+\\d+\\s*=.*") ? 1 : 0;
      }
    } catch (InputException e) {
      // The language model says better what is wrong with the file.
    }
    return order;
  }

  /** Finds a language model as {@link #find} does. */
  static Path findArpa(String written, IniLine line) throws IOException {
    Path file = find(written, line);
    try (InputStream in = Files.newInputStream(file)) {
      if (Arrays.equals(in.readNBytes(KENLM_BINARY.length), KENLM_BINARY)) {
        throw line.error(
            (file + " is a binary KenLM model, which only KenLM can read.")
                + " Name the ARPA file that it was made from.");
      }
    }
    return file;
  }

  private static String whyMissing(Path place) {
    for (String ending : BINARY_ENDINGS) {
      Path binary = place.toString().endsWith(ending) ? place : Path.of(place + ending);
      if (Files.exists(binary)) {
        return (binary + " is a binary table, which only Moses can read.")
            + " Name the text table that it was made from.";
      }
    }
    return "there is no file " + place + ". Write its path in full, or relative to this file.";
  }
}
