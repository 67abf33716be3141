package org.phraselab.runtime.internal.formats.moses;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.Closer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.engine.extensions.Services;

/**
 * Writes a table as Moses' text files, sorted as its tools expect. Batches of lines are formatted
 * and compressed on all threads, each as a gzip member of its own.
 */
public final class MosesTableWriter {
  private static final int SOURCES_PER_BATCH = 1 << 11;
  private static final int BATCHES_AT_ONCE = 64;
  private static final int COMPRESSION_LEVEL = 3;

  private final PhraseTable table;
  private final Services services;

  private record Line(String source, String target, PhrasePair pair) {}

  private record Batch(int pairs, List<byte[]> members) {}

  /** A writer of a table that has a size. */
  public MosesTableWriter(PhraseTable table, Services services) {
    this.table = table;
    this.services = services;
  }

  /** Writes the files, each with a line for every pair. */
  public void write(List<MosesTableFile> files) throws IOException {
    try (SourceOrder order = new SourceOrder(table, services.workers(), services.scratch());
        Closer closer = Closer.create();
        Progress.Meter meter =
            services.progress().start("Writing Moses tables", table.size().orElseThrow())) {
      order.sort();
      List<OutputStream> outputs = new ArrayList<>();
      for (MosesTableFile file : files) {
        OutputStream out = closer.register(Files.newOutputStream(file.path()));
        outputs.add(out);
        if (table.size().orElseThrow() == 0) {
          out.write(gzip(""));
        }
      }
      int atOnce = SOURCES_PER_BATCH * BATCHES_AT_ONCE;
      for (List<Phrase> next = order.next(atOnce); !next.isEmpty(); next = order.next(atOnce)) {
        write(Lists.partition(next, SOURCES_PER_BATCH), files, outputs, meter);
      }
    }
  }

  private void write(
      List<List<Phrase>> batches,
      List<MosesTableFile> files,
      List<OutputStream> outputs,
      Progress.Meter meter) {
    services
        .workers()
        .<Batch>inOrder(
            batches.size(),
            (batch, worker) -> format(lines(batches.get(batch)), files),
            batch -> {
              for (int file = 0; file < outputs.size(); file++) {
                outputs.get(file).write(batch.members().get(file));
              }
              meter.advance(batch.pairs());
            });
  }

  private List<Line> lines(List<Phrase> sources) {
    List<Line> lines = new ArrayList<>();
    for (Phrase source : sources) {
      int first = lines.size();
      String sourceField = SourceOrder.field(source);
      for (PhrasePair pair : table.lookup(source)) {
        lines.add(new Line(sourceField, SourceOrder.field(pair.target()), pair));
      }
      lines
          .subList(first, lines.size())
          .sort((one, other) -> compareCodePoints(one.target(), other.target()));
    }
    return lines;
  }

  /** The order of UTF-8 bytes, which differs from that of Java's strings beyond U+FFFF. */
  private static int compareCodePoints(String one, String other) {
    for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
      if (one.charAt(i) != other.charAt(i)) {
        return Integer.compare(one.codePointAt(i), other.codePointAt(i));
      }
    }
    return Integer.compare(one.length(), other.length());
  }

  private static Batch format(List<Line> lines, List<MosesTableFile> files) throws IOException {
    List<byte[]> members = new ArrayList<>();
    for (MosesTableFile file : files) {
      Function<PhrasePair, double[]> scores = file.scores().get();
      StringBuilder text = new StringBuilder();
      for (Line line : lines) {
        PhrasePair pair = line.pair();
        appendNumbers(text.append(line.source()).append(line.target()), scores.apply(pair));
        if (file.kind() == MosesTableFile.Kind.PHRASES) {
          text.append(" ||| ").append(pair.links()).append(" ||| ");
          appendNumbers(text, pair.targetCount(), pair.sourceCount(), pair.count());
        }
        text.append('\n');
      }
      members.add(gzip(text.toString()));
    }
    return new Batch(lines.size(), members);
  }

  private static void appendNumbers(StringBuilder text, double... numbers) {
    for (int i = 0; i < numbers.length; i++) {
      MosesNumbers.append(numbers[i], i == 0 ? text : text.append(' '));
    }
  }

  private static byte[] gzip(String text) throws IOException {
    GzipParameters parameters = new GzipParameters();
    parameters.setCompressionLevel(COMPRESSION_LEVEL);
    parameters.setBufferSize(1 << 16);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(bytes, parameters)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
