package org.phraselab.runtime.internal.formats.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Reads the files of layers and labels in step with their text, and checks that they fit it. */
public final class Annotator implements Closeable {
  private final TextReader reader;
  private final int parts;
  private final List<Values> all = new ArrayList<>();

  /** For a text that is joined from so many files. No file is opened before it is needed. */
  public Annotator(TextReader reader, AnnotationFiles<InputFile> files, int parts) {
    this.reader = reader;
    this.parts = parts;
    for (Side side : Side.values()) {
      files.layers(side).forEach((name, list) -> all.add(new Values(side, name, list)));
    }
    for (Map.Entry<String, List<InputFile>> label : files.labels().entrySet()) {
      all.add(new Values(null, label.getKey(), label.getValue()));
    }
  }

  /**
   * Moves on to the text's next sentence.
   *
   * @param part the file that it is in, from 0
   * @param place names that file and the line
   */
  public void advance(int part, Supplier<String> place) throws IOException {
    for (Values values : all) {
      values.advance(part, place);
    }
  }

  /** One side of that sentence with its layers and labels. */
  public TypedLine annotate(TypedLine line, Side side, int part, Supplier<String> place) {
    TypedLine result = part == 0 ? line : line.withLabel(Sentence.PART, String.valueOf(part + 1));
    for (Values values : all) {
      if (values.side == null) {
        result = result.withLabel(values.name, values.line.strip());
      } else if (values.side == side) {
        result = result.withLayer(values.name, values.forWords(line.text(), place));
      }
    }
    return result;
  }

  /** Checks that no lines are left over once the text has ended. */
  public void finish() throws IOException {
    for (Values values : all) {
      values.finishBefore(values.files.size());
    }
  }

  @Override
  public void close() throws IOException {
    for (Values values : all) {
      values.close();
    }
  }

  /** The files of one layer or, without a side, of one label. */
  private final class Values implements Closeable {
    final @Nullable Side side;
    final String name;
    final List<InputFile> files;
    String line = "";
    private int file;
    private @Nullable Lines open;

    Values(@Nullable Side side, String name, List<InputFile> files) {
      this.side = side;
      this.name = name;
      this.files = files;
    }

    /** With a file for each part, each must match its part. Otherwise they are joined. */
    void advance(int part, Supplier<String> place) throws IOException {
      boolean paired = files.size() == parts;
      finishBefore(paired ? part : 0);
      String next = lines().next();
      while (next == null && !paired && file + 1 < files.size()) {
        nextFile();
        next = lines().next();
      }
      if (next == null) {
        throw new InputException(
            (lines().name() + ", line " + (lines().number() + 1) + ": the file has ended, so ")
                + (place.get() + " has no " + what() + ". Give one line for each sentence."));
      }
      line = next;
    }

    void finishBefore(int end) throws IOException {
      while (file < end) {
        if (lines().next() != null) {
          throw lines()
              .error(
                  ("the text has ended, but its " + what() + " goes on.")
                      + " Give one line for each sentence.");
        }
        nextFile();
      }
    }

    List<String> forWords(String text, Supplier<String> place) {
      List<String> values = Tokens.split(line);
      int words = Tokens.split(text).size();
      if (values.size() != words && open != null) {
        throw open.error(
            ("the " + what() + " has " + CorpusChecks.count(values.size(), "value") + ", but ")
                + (place.get() + " has " + CorpusChecks.count(words, "word") + ".")
                + " Give one value for each word, where words are what stands between spaces.");
      }
      return values;
    }

    private String what() {
      return (side == null ? "label '" : "layer '") + name + "'";
    }

    private Lines lines() throws IOException {
      if (open == null) {
        open = reader.open(files.get(file));
      }
      return open;
    }

    private void nextFile() throws IOException {
      close();
      file++;
    }

    @Override
    public void close() throws IOException {
      if (open != null) {
        open.close();
        open = null;
      }
    }
  }
}
