package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.TableInput;

@Extension
@ExtensionType(name = "__NAME__", summary = "A table in a text file, held in memory.")
public final class __CLASS__ implements PhraseTableStore {

  private record Entry(
      Phrase source,
      Phrase target,
      Links links,
      double count,
      double sourceCount,
      double targetCount)
      implements PhrasePair {}

  /** Writes a line for each pair: source, target and count. It keeps no links. */
  @Override
  public void build(TableInput input, Path folder) throws IOException {
    AlignedCorpus corpus = input.alignments().get(0);
    Extractor extractor = input.extractor().learn(corpus);
    Map<String, Double> counts = new TreeMap<>();
    for (int number = 0; number < corpus.size(); number++) {
      SentencePair pair = SentencePair.of(corpus, number);
      extractor.extract(
          pair,
          (start, end, from, to, count) ->
              counts.merge(
                  pair.source().slice(start, end) + "\t" + pair.target().slice(from, to),
                  count,
                  Double::sum));
    }
    List<String> lines = new ArrayList<>();
    counts.forEach((pair, count) -> lines.add(String.format(Locale.ROOT, "%s\t%.6f", pair, count)));
    Files.write(folder.resolve("pairs.tsv"), lines);
  }

  @Override
  public PhraseTable open(Path folder) throws IOException {
    List<String[]> rows =
        Files.readAllLines(folder.resolve("pairs.tsv")).stream()
            .map(line -> line.split("\t"))
            .toList();
    Corpus sources = Corpus.of(rows.stream().map(row -> row[0]).toList());
    Corpus targets = Corpus.of(rows.stream().map(row -> row[1]).toList());
    Map<String, Double> sourceCounts = new HashMap<>();
    Map<String, Double> targetCounts = new HashMap<>();
    for (String[] row : rows) {
      sourceCounts.merge(row[0], Double.valueOf(row[2]), Double::sum);
      targetCounts.merge(row[1], Double.valueOf(row[2]), Double::sum);
    }
    Map<Phrase, List<PhrasePair>> pairs = new HashMap<>();
    for (int line = 0; line < rows.size(); line++) {
      String[] row = rows.get(line);
      Entry entry =
          new Entry(
              sources.sentence(line),
              targets.sentence(line),
              Links.NONE,
              Double.parseDouble(row[2]),
              sourceCounts.get(row[0]),
              targetCounts.get(row[1]));
      pairs.computeIfAbsent(entry.source(), source -> new ArrayList<>()).add(entry);
    }
    int longest = pairs.keySet().stream().mapToInt(Phrase::size).max().orElse(0);
    return new Table(sources.vocabulary(), targets.vocabulary(), pairs, longest);
  }

  private record Table(
      Vocabulary sourceVocabulary,
      Vocabulary targetVocabulary,
      Map<Phrase, List<PhrasePair>> pairs,
      int longest)
      implements PhraseTable {
    @Override
    public boolean mayBegin(Phrase source) {
      return source.size() <= longest;
    }

    @Override
    public List<PhrasePair> lookup(Phrase source) {
      return pairs.getOrDefault(source, List.of());
    }
  }
}
