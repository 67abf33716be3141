package org.phraselab.plugins.languagemodels.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.testsupport.PlainTextFiles;

/** Builds small models in a folder that closing removes. */
public final class Models implements AutoCloseable {
  private final Path folder;

  public Models() throws IOException {
    folder = Files.createTempDirectory("models");
  }

  /** Lines of up to eight words; low-numbered words are frequent. */
  public static List<String> randomText(Random random, int lines, int words) {
    List<String> text = new ArrayList<>();
    for (int line = 0; line < lines; line++) {
      text.add(String.join(" ", randomWords(random, random.nextInt(9), words)));
    }
    return text;
  }

  public static List<String> randomWords(Random random, int length, int words) {
    return Stream.generate(() -> "w" + random.nextInt(1 + random.nextInt(words)))
        .limit(length)
        .toList();
  }

  public static String arpa(NgramModel model) throws IOException {
    StringWriter text = new StringWriter();
    model.writeArpa(text, UnaryOperator.identity());
    return text.toString();
  }

  public Scratch scratch() {
    return Scratch.under(folder, Long.MAX_VALUE);
  }

  public KneserNey estimator() {
    return estimator(Long.MAX_VALUE, 1);
  }

  KneserNey estimator(long memoryBudget, int threads) {
    return new KneserNey(
        new KneserNey.Settings(false),
        Workers.of(threads),
        Scratch.under(folder, memoryBudget),
        Progress.silent(),
        new PlainTextFiles());
  }

  public Path newFile() throws IOException {
    return Files.createTempFile(folder, "model", "");
  }

  public Path trainFile(List<String> lines, int order) throws IOException {
    Path file = newFile();
    estimator().train(List.of(Corpus.of(lines)), order, file);
    return file;
  }

  public NgramModel train(List<String> lines, int order) throws IOException {
    return estimator().open(trainFile(lines, order));
  }

  public NgramModel read(String arpa) throws IOException {
    return read(Files.writeString(newFile(), arpa));
  }

  NgramModel read(Path arpa) throws IOException {
    Path file = newFile();
    estimator().convertArpa(arpa, file);
    return estimator().open(file);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
