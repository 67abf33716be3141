package org.phraselab.plugins.aligners.internal.lexicon;

import java.util.Arrays;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.training.WordTranslations;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.GridSource;

/**
 * Fills grids for any text from a stored lexicon. A word that the lexicon has not seen favours no
 * translation, unless one is spelled the same, so the position model places it. Threads may share
 * an instance.
 */
public final class NewText implements GridSource {
  /** Two unseen words more likely translate each other than a known word. */
  private static final float BOTH_UNSEEN = 1e-4f;

  private static final float ONE_UNSEEN = 1e-5f;

  private final StoredLexicon lexicon;
  private final MappedSide source;
  private final MappedSide target;

  /** Looks up the words of a corpus. */
  public NewText(StoredLexicon lexicon, ParallelCorpus corpus) {
    this.lexicon = lexicon;
    source = new MappedSide(corpus.source(), lexicon.sourceVocabulary());
    target = new MappedSide(corpus.target(), lexicon.targetVocabulary());
  }

  @Override
  public void fill(int pair, GridPair grids) {
    int[] sources = source.modelIds(pair);
    int[] targets = target.modelIds(pair);
    grids.reset(sources, targets);
    for (int s = 0; s < sources.length; s++) {
      boolean sourceSeen = sources[s] != source.unseen;
      grids.reverse().empty()[s] =
          sourceSeen ? (float) lexicon.backward(sources[s], WordTranslations.NULL) : ONE_UNSEEN;
      for (int t = 0; t < targets.length; t++) {
        if (sourceSeen && targets[t] != target.unseen) {
          setSeen(grids, s, t, lexicon.find(sources[s], targets[t]));
        } else if (source.word(pair, s).equals(target.word(pair, t))) {
          set(grids, s, t, 1, 1);
        } else {
          float guess = sourceSeen || targets[t] != target.unseen ? ONE_UNSEEN : BOTH_UNSEEN;
          set(grids, s, t, guess, guess);
        }
      }
    }
    for (int t = 0; t < targets.length; t++) {
      boolean seen = targets[t] != target.unseen;
      grids.forward().empty()[t] =
          seen ? (float) lexicon.forward(WordTranslations.NULL, targets[t]) : ONE_UNSEEN;
    }
  }

  private void setSeen(GridPair grids, int s, int t, long entry) {
    if (entry < 0) {
      set(grids, s, t, Lexicon.FLOOR, Lexicon.FLOOR);
    } else {
      set(grids, s, t, lexicon.forwardAt(entry), lexicon.reverseAt(entry));
    }
  }

  private static void set(GridPair grids, int s, int t, float forward, float reverse) {
    grids.forward().links()[t * grids.forward().given() + s] = forward;
    grids.reverse().links()[s * grids.reverse().given() + t] = reverse;
  }

  /** One language's text, with the ids that its words have in the model. */
  private static final class MappedSide {
    final int unseen;
    private final Corpus text;
    private final int[] modelIds;

    MappedSide(Corpus text, Vocabulary model) {
      this.text = text;
      unseen = model.size();
      modelIds = new int[text.vocabulary().size()];
      for (int word = 0; word < modelIds.length; word++) {
        int id = model.id(text.vocabulary().word(word));
        modelIds[word] = id == Vocabulary.UNKNOWN ? unseen : id;
      }
    }

    int[] modelIds(int pair) {
      int[] ids = text.ids(pair);
      Arrays.setAll(ids, position -> modelIds[ids[position]]);
      return ids;
    }

    String word(int pair, int position) {
      return text.vocabulary().word(text.idAt(text.start(pair) + position));
    }
  }
}
