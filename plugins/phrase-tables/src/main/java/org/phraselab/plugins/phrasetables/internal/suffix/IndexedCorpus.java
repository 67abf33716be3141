package org.phraselab.plugins.phrasetables.internal.suffix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.table.SentencePair;

/** A corpus with a suffix array for each side, and with each of its alignments, in one file. */
final class IndexedCorpus {
  private static final String FILE = "index.bin";
  private static final String KIND = "indexed-corpus";
  private static final int VERSION = 1;
  private static final String SOURCE = "source.corpus";
  private static final String TARGET = "target.corpus";

  private final ArrayFile file;
  private final SuffixArray source;
  private final SuffixArray target;
  private final int alignments;
  // Source and target position of each link: by sentence, and within it by alignment.
  private final MappedArray links;
  private final MappedArray linkStarts;
  // A copy of the text with its layers and labels, if it has any, for extractors that read them.
  private final @Nullable ParallelCorpus annotated;

  IndexedCorpus(Path folder) throws IOException {
    file = ArrayFile.open(folder.resolve(FILE), KIND, VERSION);
    source = new SuffixArray(file, "source");
    target = new SuffixArray(file, "target");
    alignments = (int) file.number("alignments");
    links = file.array("links");
    linkStarts = file.array("link-starts");
    annotated =
        Files.exists(folder.resolve(SOURCE))
            ? new ParallelCorpus(
                Corpus.open(folder.resolve(SOURCE)), Corpus.open(folder.resolve(TARGET)))
            : null;
  }

  static void write(List<AlignedCorpus> alignments, Path folder, Workers workers)
      throws IOException {
    AlignedCorpus corpus = alignments.get(0);
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      SuffixArray.write(corpus.source(), file, "source", workers);
      SuffixArray.write(corpus.target(), file, "target", workers);
      file.put("alignments", alignments.size());
      ArrayOutput positions = file.append("links");
      ArrayOutput starts = file.append("link-starts");
      starts.addLong(0);
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        for (AlignedCorpus alignment : alignments) {
          write(alignment.links(sentence), positions);
          starts.addLong(positions.bytes() / Character.BYTES);
        }
      }
      file.finish();
    }
    if (corpus.source().isAnnotated() || corpus.target().isAnnotated()) {
      copy(corpus.source(), folder.resolve(SOURCE));
      copy(corpus.target(), folder.resolve(TARGET));
    }
  }

  private static void copy(Corpus corpus, Path file) throws IOException {
    try (Corpus.Writer out = Corpus.create(file)) {
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        out.copy(corpus, sentence);
      }
      out.finish(corpus.vocabulary());
    }
  }

  SuffixArray source() {
    return source;
  }

  SuffixArray target() {
    return target;
  }

  int alignments() {
    return alignments;
  }

  SentencePair pair(int sentence, int alignment) {
    long entry = (long) sentence * alignments + alignment;
    long start = linkStarts.getLong(entry);
    long end = linkStarts.getLong(entry + 1);
    Objects.checkFromToIndex(start, end, links.bytes() / Character.BYTES);
    Links.Builder found = new Links.Builder();
    for (long position = start; position < end; position += 2) {
      found.add(links.getChar(position), links.getChar(position + 1));
    }
    if (annotated != null) {
      return SentencePair.of(annotated, sentence, found.build());
    }
    return new SentencePair(
        sentence, source.sentence(sentence), target.sentence(sentence), found.build());
  }

  InputException damaged(String why) {
    return file.damaged(why);
  }

  private static void write(Links links, ArrayOutput out) throws IOException {
    for (int link = 0; link < links.size(); link++) {
      out.addChar((char) links.source(link));
      out.addChar((char) links.target(link));
    }
  }
}
