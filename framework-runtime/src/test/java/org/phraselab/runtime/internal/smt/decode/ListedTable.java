package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;

/** A phrase table from lines such as {@code a b = x : -1.5}, whose number is given score 0. */
final class ListedTable implements PhraseTable {
  private record Pair(Phrase source, Phrase target, double score, long index)
      implements PhrasePair {
    @Override
    public Links links() {
      return Links.parse("0-0");
    }

    @Override
    public double givenScore(int place) {
      return score;
    }

    @Override
    public double orientationCount(
        Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
      return Math.floorMod(
          ((index + "" + neighbour + orientation).hashCode() * 0x9e3779b9) >> 9, 6);
    }
  }

  private final Vocabulary vocabulary;
  private final List<PhrasePair> pairs = new ArrayList<>();

  ListedTable(List<String> lines) {
    vocabulary = Vocabulary.of(Tokens.split(String.join(" ", lines)));
    for (String line : new TreeSet<>(lines)) {
      String[] parts = line.split("[=:]", -1);
      double score = Double.parseDouble(parts[2]);
      pairs.add(new Pair(phrase(parts[0]), phrase(parts[1]), score, pairs.size()));
    }
  }

  private Phrase phrase(String text) {
    return Phrase.of(vocabulary, Tokens.split(text));
  }

  @Override
  public Vocabulary sourceVocabulary() {
    return vocabulary;
  }

  @Override
  public Vocabulary targetVocabulary() {
    return vocabulary;
  }

  @Override
  public boolean mayBegin(Phrase source) {
    return source.size() <= 4;
  }

  @Override
  public List<PhrasePair> lookup(Phrase source) {
    return pairs.stream().filter(pair -> pair.source().equals(source)).toList();
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(pairs.size());
  }

  @Override
  public void forEach(long start, long end, Consumer<PhrasePair> visitor) {
    pairs.subList((int) start, (int) end).forEach(visitor);
  }
}
