package org.phraselab.runtime.internal.formats.corpus;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Reads the typed sentences of one source text, plain or CoNLL-U, with their layers and labels. */
public final class SentenceReader implements Closeable {
  private final TypedLines lines;
  private final Annotator annotator;
  private int number;

  /** Reads nothing yet. Closing it closes the text. */
  public SentenceReader(Lines text, AnnotationFiles<InputFile> files, TextReader reader) {
    this.lines = new TypedLines(text);
    this.annotator = new Annotator(reader, files, 1);
  }

  /** One sentence of the command line, with the layers and labels of files that have one line. */
  public static Sentence annotate(String text, AnnotationFiles<InputFile> files)
      throws IOException {
    try (Annotator annotator = new Annotator(TextReader.standard(), files, 1)) {
      annotator.advance(0, () -> "the sentence");
      TypedLine line = annotator.annotate(TypedLine.of(text), Side.SOURCE, 0, () -> "the sentence");
      annotator.finish();
      return line.sentence(0);
    }
  }

  /** The next sentence, as soon as it has arrived, or null after the last. */
  public @Nullable Sentence next() throws IOException {
    TypedLine line = lines.next();
    if (line == null) {
      annotator.finish();
      return null;
    }
    annotator.advance(0, lines::place);
    return annotator.annotate(line, Side.SOURCE, 0, lines::place).sentence(number++);
  }

  /** Names a sentence for a message. */
  public String place(Sentence sentence) {
    return lines.name() + (lines.isConllu() ? ", sentence " : ", line ") + (sentence.number() + 1);
  }

  @Override
  public void close() throws IOException {
    try (annotator) {
      lines.close();
    }
  }
}
