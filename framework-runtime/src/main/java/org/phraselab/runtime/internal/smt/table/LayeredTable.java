package org.phraselab.runtime.internal.smt.table;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.TableStatistics;

/** Any table, with target layers added to its pairs. */
record LayeredTable(PhraseTable table, TargetLayers layers) implements PhraseTable {
  @Override
  public Vocabulary sourceVocabulary() {
    return table.sourceVocabulary();
  }

  @Override
  public Vocabulary targetVocabulary() {
    return table.targetVocabulary();
  }

  @Override
  public boolean mayBegin(Phrase source) {
    return table.mayBegin(source);
  }

  @Override
  public List<PhrasePair> lookup(Phrase source) {
    return Lists.transform(table.lookup(source), pair -> new Pair(pair, layers));
  }

  @Override
  public OptionalLong size() {
    return table.size();
  }

  @Override
  public void forEach(long start, long end, Consumer<PhrasePair> visitor) {
    table.forEach(start, end, pair -> visitor.accept(new Pair(pair, layers)));
  }

  record Pair(PhrasePair pair, TargetLayers layers) implements PhrasePair {
    @Override
    public Phrase targetLayer(String name) {
      return layers.of(pair, name);
    }

    @Override
    public Phrase source() {
      return pair.source();
    }

    @Override
    public Phrase target() {
      return pair.target();
    }

    @Override
    public Links links() {
      return pair.links();
    }

    @Override
    public Links backwardLinks() {
      return pair.backwardLinks();
    }

    @Override
    public double count() {
      return pair.count();
    }

    @Override
    public double sourceCount() {
      return pair.sourceCount();
    }

    @Override
    public double targetCount() {
      return pair.targetCount();
    }

    @Override
    public long sourceDiversity() {
      return pair.sourceDiversity();
    }

    @Override
    public long targetDiversity() {
      return pair.targetDiversity();
    }

    @Override
    public double orientationCount(
        Orientation.Evidence evidence, Orientation.Neighbour neighbour, Orientation orientation) {
      return pair.orientationCount(evidence, neighbour, orientation);
    }

    @Override
    public double givenScore(int place) {
      return pair.givenScore(place);
    }

    @Override
    public TableStatistics statistics() {
      return pair.statistics();
    }

    @Override
    public long index() {
      return pair.index();
    }

    @Override
    public boolean isCopy() {
      return pair.isCopy();
    }
  }
}
