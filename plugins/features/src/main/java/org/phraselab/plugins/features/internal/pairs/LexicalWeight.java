package org.phraselab.plugins.features.internal.pairs;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.training.Trained;
import org.phraselab.api.training.WordTranslations;

/**
 * Lexical weights (Koehn et al. 2003), under the pair's most frequent links. Each target word is
 * explained by the source words linked to it, or else by the empty word:
 *
 * <pre>
 * lex(t | s) = product over j of the mean of w(t_j | s_i) over the links (i, j)
 * </pre>
 */
@Extension
@ExtensionType(
    name = "lexical-weight",
    summary = "How well the linked words of a pair translate each other.")
public final class LexicalWeight extends TwoWayFeature {
  private final Lexicon lexicon;
  private final double floor;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "{ type = relative-frequency }",
              doc = "The word translation probabilities.")
          Trained<WordTranslations> translations,
      @Setting(
              byDefault = "1e-9",
              min = LogProduct.LEAST_FACTOR,
              max = 1,
              doc = "The least probability of a word; it stands in for unseen word pairs.")
          double floor) {}

  public LexicalWeight(Settings settings) {
    this.lexicon = new Lexicon(settings.translations());
    this.floor = settings.floor();
  }

  @Override
  double forward(PhrasePair pair) {
    WordTranslations words = lexicon.translations();
    int[] source = lexicon.sourceIds(pair.source());
    int[] target = lexicon.targetIds(pair.target());
    Links links = pair.links();
    LogProduct weight = new LogProduct();
    for (int position = 0; position < target.length; position++) {
      double sum = 0;
      int linked = 0;
      for (int link = 0; link < links.size(); link++) {
        if (links.target(link) == position) {
          sum += words.forward(source[links.source(link)], target[position]);
          linked++;
        }
      }
      double mean =
          linked > 0 ? sum / linked : words.forward(WordTranslations.NULL, target[position]);
      weight.multiply(Math.max(floor, mean));
    }
    return weight.log();
  }

  @Override
  double backward(PhrasePair pair) {
    WordTranslations words = lexicon.translations();
    int[] source = lexicon.sourceIds(pair.source());
    int[] target = lexicon.targetIds(pair.target());
    Links links = pair.backwardLinks();
    LogProduct weight = new LogProduct();
    int link = 0;
    for (int position = 0; position < source.length; position++) {
      double sum = 0;
      int linked = 0;
      for (; link < links.size() && links.source(link) == position; link++) {
        sum += words.backward(source[position], target[links.target(link)]);
        linked++;
      }
      double mean =
          linked > 0 ? sum / linked : words.backward(source[position], WordTranslations.NULL);
      weight.multiply(Math.max(floor, mean));
    }
    return weight.log();
  }
}
