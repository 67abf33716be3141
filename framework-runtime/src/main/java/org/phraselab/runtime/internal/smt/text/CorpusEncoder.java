package org.phraselab.runtime.internal.smt.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;

/** Writes tokenized lines to a corpus file, cutting them as {@link Tokens#split} does. */
final class CorpusEncoder implements Closeable {
  private final Path file;
  private final Corpus.Writer writer;
  private final WordIds words = new WordIds();
  private int[] ids = new int[256];
  private int size;

  CorpusEncoder(Path file) throws IOException {
    this.file = file;
    this.writer = Corpus.create(file);
  }

  /** Adds tokens and their line's labels. */
  void add(List<String> tokens, Map<String, String> labels) throws IOException {
    byte[] bytes = String.join(" ", tokens).getBytes(UTF_8);
    int count = encode(bytes, 0, bytes.length);
    writer.add(ids, count, labels);
  }

  /** Adds a sentence with all that it carries. */
  void add(Sentence sentence) throws IOException {
    byte[] bytes = sentence.toString().getBytes(UTF_8);
    int count = encode(bytes, 0, bytes.length);
    writer.add(
        ids, count == sentence.size() ? sentence : SideProcessor.split(sentence, Tokens::split));
  }

  void add(String line) throws IOException {
    byte[] bytes = line.getBytes(UTF_8);
    add(bytes, 0, bytes.length);
  }

  /** Adds a line of well-formed UTF-8. */
  void add(byte[] bytes, int start, int end) throws IOException {
    int count = encode(bytes, start, end);
    writer.add(ids, count);
  }

  private int encode(byte[] bytes, int start, int end) {
    if (ids.length <= end - start) {
      ids = new int[2 * (end - start)];
    }
    int count = 0;
    for (int i = start; i < end; ) {
      int wordStart = i;
      int hash = 0;
      int gap = 0;
      while (i < end && (bytes[i] > ' ' || (gap = breakLength(bytes, i)) == 0)) {
        hash = WordIds.hash(hash, bytes[i++]);
      }
      if (i > wordStart) {
        ids[count++] = words.id(bytes, wordStart, i, hash);
      }
      i += gap;
    }
    size++;
    return count;
  }

  /** The number of lines so far. */
  int size() {
    return size;
  }

  Corpus finish() throws IOException {
    writer.finish(words.vocabulary());
    return Corpus.open(file);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  /** The bytes that a token break at this position takes, or 0 if there is none. */
  private static int breakLength(byte[] bytes, int i) {
    int lead = bytes[i] & 0xff;
    if (lead < 0x80) {
      return Tokens.isBreak((char) lead) ? 1 : 0;
    }
    if (lead == 0xc2) {
      return Tokens.isBreak((char) (bytes[i + 1] & 0xff)) ? 2 : 0;
    }
    if (lead >= 0xe1 && lead <= 0xe3) {
      int code = ((lead & 0xf) << 12) | ((bytes[i + 1] & 0x3f) << 6) | (bytes[i + 2] & 0x3f);
      return Tokens.isBreak((char) code) ? 3 : 0;
    }
    return 0;
  }
}
