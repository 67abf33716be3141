package org.phraselab.runtime.internal.smt.table;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.table.PairOccurrences;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;

/**
 * For each target layer, the values that each pair of a table had most often in training. Of
 * equally frequent ones, that which reached its count first wins. A pair that the table does not
 * list, or that never occurs consistently with the links, has the commonest value of each of its
 * words.
 */
public final class TargetLayers {
  private static final String FILE = "target-layers.bin";
  private static final String KIND = "target-layers";
  private static final int VERSION = 1;

  private final WordMap words;
  private final MappedArray starts;
  private final Map<String, Layer> layers = new TreeMap<>();

  private record Layer(Vocabulary values, MappedArray ofPairs, MappedArray ofWords) {}

  private TargetLayers(ArrayFile file) {
    words = new WordMap(Vocabulary.read(file, "words"));
    starts = file.array("starts");
    Vocabulary names = Vocabulary.read(file, "names");
    for (int i = 0; i < names.size(); i++) {
      layers.put(
          names.word(i),
          new Layer(
              Vocabulary.read(file, "values" + i),
              file.array("of-pairs" + i),
              file.array("of-words" + i)));
    }
  }

  /** The table, whose pairs now have the layers that {@link #write} stored in the folder. */
  public static PhraseTable attach(PhraseTable table, Path folder) throws IOException {
    return new LayeredTable(
        table, new TargetLayers(ArrayFile.open(folder.resolve(FILE), KIND, VERSION)));
  }

  /** Counts the layers of the table's pairs in the corpus that it was built from. */
  public static void write(PhraseTable table, AlignedCorpus corpus, Path folder)
      throws IOException {
    Corpus target = corpus.target();
    long pairs = table.size().orElse(0);
    long[] starts = new long[Math.toIntExact(pairs + 1)];
    PairOccurrences occurrences = pairs == 0 ? null : new PairOccurrences(table);
    if (pairs > 0) {
      table.forEach(0, pairs, pair -> starts[(int) pair.index() + 1] = pair.target().size());
      Arrays.parallelPrefix(starts, Long::sum);
    }
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      target.vocabulary().write(file, "words");
      file.put("starts", starts);
      Vocabulary.of(target.layerNames()).write(file, "names");
      int number = 0;
      for (String name : target.layerNames()) {
        Corpus layer = target.layer(name);
        layer.vocabulary().write(file, "values" + number);
        file.put("of-words" + number, commonestOfWords(target, layer));
        long[] places =
            occurrences == null ? new long[0] : commonestPlaces(occurrences, corpus, layer);
        try (ArrayOutput out = file.append("of-pairs" + number++)) {
          for (int pair = 0; pair < places.length; pair++) {
            for (int word = 0; word < starts[pair + 1] - starts[pair]; word++) {
              out.addInt(places[pair] < 0 ? Vocabulary.UNKNOWN : layer.idAt(places[pair] + word));
            }
          }
        }
      }
      file.finish();
    }
  }

  Phrase of(PhrasePair pair, String name) {
    Layer layer = layers.get(name);
    if (layer == null) {
      throw new InputException(
          ("The training text has no target layer '" + name + "', only ")
              + (String.join(", ", layers.keySet()) + ". Give it as target-layers." + name)
              + " = FILE in its corpus block.");
    }
    Phrase target = pair.target();
    int[] values = new int[target.size()];
    Arrays.fill(values, Vocabulary.UNKNOWN);
    if (pair.index() >= 0 && layer.ofPairs.bytes() > 0) {
      layer.ofPairs.getInts(starts.getLong(pair.index()), values, 0, values.length);
    }
    for (int position = 0; position < values.length; position++) {
      if (values[position] == Vocabulary.UNKNOWN) {
        int word = words.id(target, position);
        // A stored layer's first value is the one that means "none".
        values[position] = word == Vocabulary.UNKNOWN ? 0 : layer.ofWords.getInt(word);
      }
    }
    return Phrase.ofIds(layer.values, values);
  }

  /** For each pair, where in the layer its commonest values begin, or -1. */
  private static long[] commonestPlaces(
      PairOccurrences occurrences, AlignedCorpus corpus, Corpus layer) {
    Commonest commonest = new Commonest(occurrences.pairs());
    occurrences.forEach(
        corpus,
        found -> {
          long sentence = layer.start(found.sentence().number());
          commonest.add(
              found.pair(), layer, sentence + found.targetStart(), sentence + found.targetEnd());
        });
    return commonest.places;
  }

  private static int[] commonestOfWords(Corpus target, Corpus layer) {
    Commonest commonest = new Commonest(target.vocabulary().size());
    for (long place = 0; place < target.wordCount(); place++) {
      commonest.add(target.idAt(place), layer, place, place + 1);
    }
    return Arrays.stream(commonest.places).mapToInt(at -> at < 0 ? 0 : layer.idAt(at)).toArray();
  }

  /** Counts runs of values for numbered owners, and keeps a place of each owner's commonest run. */
  private static final class Commonest {
    final long[] places;
    private final int[] highest;
    private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

    Commonest(int owners) {
      places = new long[owners];
      highest = new int[owners];
      Arrays.fill(places, -1);
    }

    void add(int owner, Corpus layer, long start, long end) {
      long hash = HashCommon.murmurHash3(owner + 1L);
      for (long place = start; place < end; place++) {
        hash = HashCommon.murmurHash3(hash + layer.idAt(place));
      }
      int count = counts.addTo(hash, 1) + 1;
      if (count > highest[owner]) {
        highest[owner] = count;
        places[owner] = start;
      }
    }
  }
}
