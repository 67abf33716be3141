package org.phraselab.runtime.internal.formats.moses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.phraselab.api.lm.NgramModel;

/** Writes a language model for other tools to read. */
public final class ArpaFile {
  private static final int QUICK_COMPRESSION = 2;

  private ArpaFile() {}

  /** Writes the file; {@code spelling} gives each word its text there. */
  public static void write(NgramModel model, UnaryOperator<String> spelling, Path file)
      throws IOException {
    write(model, spelling, file, false, false);
  }

  /** Writes a gzipped file for Moses, whose KenLM refuses a model without bigrams. */
  public static void writeForMoses(NgramModel model, Path file) throws IOException {
    write(model, MosesEscapes::escape, file, true, true);
  }

  private static void write(
      NgramModel model,
      UnaryOperator<String> spelling,
      Path file,
      boolean gzipped,
      boolean withBigrams)
      throws IOException {
    GzipParameters gzip = new GzipParameters();
    gzip.setCompressionLevel(QUICK_COMPRESSION);
    gzip.setBufferSize(1 << 16);
    try (OutputStream raw = Files.newOutputStream(file);
        Writer out =
            new OutputStreamWriter(
                gzipped ? new GzipCompressorOutputStream(raw, gzip) : raw, UTF_8)) {
      if (withBigrams && model.order() == 1) {
        out.write(asBigrams(model, spelling));
      } else {
        model.writeArpa(out, spelling);
      }
    }
  }

  /** One bigram, with the score that it had anyway, changes no probability. */
  private static String asBigrams(NgramModel model, UnaryOperator<String> spelling)
      throws IOException {
    StringWriter unigrams = new StringWriter();
    model.writeArpa(unigrams, spelling);
    String end = new BigDecimal(model.scoreSentence(List.of()), new MathContext(9)).toPlainString();
    return unigrams
        .toString()
        .replaceFirst("(?m)^ngram 1=.*$", "$0\nngram 2=1")
        .replace("\n\\end\\", "\n\\2-grams:\n" + end + "\t<s> </s>\n\n\\end\\");
  }
}
