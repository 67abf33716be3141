import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.training.Trained;

/** The sum of log p(tag | the tags before), as in Koehn and Hoang 2007. */
@Extension
@ExtensionType(name = "pos-language-model", summary = "An n-gram model of parts of speech.")
public record PosLanguageModel(Settings settings) implements StatefulFeature {
  public record Settings(
      @Setting(byDefault = "{ type = ngram-model, layer = upos, order = 7 }", doc = "The model.")
          Trained<NgramModel> tags) {}

  @Override
  public Scorer forSentence(Phrase source) {
    return new Scorer() {
      @Override
      public long start() {
        return settings.tags().get().start();
      }

      @Override
      public long extend(long state, Step step, ScoreSink out) {
        return score((int) state, step.option().pair(), out);
      }

      @Override
      public void finish(long state, ScoreSink out) {
        out.add(NgramModel.log10(settings.tags().get().score((int) state, NgramModel.END)));
      }
    };
  }

  @Override
  public void estimate(PhrasePair pair, ScoreSink out) {
    score(settings.tags().get().noContext(), pair, out);
  }

  private int score(int state, PhrasePair pair, ScoreSink out) {
    NgramModel model = settings.tags().get();
    for (String tag : pair.targetLayer("upos").words()) {
      long scored = model.score(state, model.vocabulary().id(tag));
      out.add(NgramModel.log10(scored));
      state = NgramModel.state(scored);
    }
    return state;
  }
}
