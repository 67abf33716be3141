package org.phraselab.plugins.languagemodels.internal.arpa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.phraselab.api.InputException;

/** Other tools' language models that are not ARPA files, known by their first bytes. */
public final class ForeignModels {
  private static final int START_BYTES = 32;
  private static final String ORIGINAL = "Name the ARPA file that it was made from.";
  private static final Map<String, String> BY_START =
      Map.of(
          "blmtI? ",
          "a binary IRSTLM model (blmt). Make an ARPA file of it with compile-lm --text=yes.",
          "QblmtI? ",
          "a quantized, binary IRSTLM model (Qblmt). " + ORIGINAL,
          "\\s*qARPA",
          "a quantized IRSTLM model (qARPA), whose numbers are codes. " + ORIGINAL,
          "(?i)lm(interpolation|macro|class)\\s",
          "an IRSTLM configuration that combines models. Name one ARPA file.",
          "mmap lm ",
          "a binary KenLM model, which only KenLM can read. " + ORIGINAL,
          "SRILM_BINARY_NGRAM",
          "a binary SRILM model. Make an ARPA file of it with ngram -write-lm.");

  private ForeignModels() {}

  /** Refuses such a file, plain or gzipped, by its name. A pipe is left unread. */
  public static void refuse(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file);
        InputStream again = Files.newInputStream(file)) {
      String start = start(in);
      refuse(file.toString(), start.startsWith("\037\213") ? unzipped(again) : start);
    } catch (IOException e) {
      // Whoever reads the file next says what is wrong with it.
    }
  }

  static void refuse(String name, String start) {
    BY_START.forEach(
        (pattern, what) -> {
          if (Pattern.compile(pattern).matcher(start).lookingAt()) {
            throw new InputException(name + " is " + what);
          }
        });
  }

  private static String unzipped(InputStream zipped) throws IOException {
    try (InputStream in = new GZIPInputStream(zipped)) {
      return start(in);
    }
  }

  private static String start(InputStream in) throws IOException {
    return new String(in.readNBytes(START_BYTES), ISO_8859_1);
  }
}
