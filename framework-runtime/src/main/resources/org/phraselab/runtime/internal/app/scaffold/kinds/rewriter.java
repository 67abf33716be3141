package __PACKAGE__;

import java.nio.file.Path;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

@Extension
@ExtensionType(name = "__NAME__", summary = "Joins the article 'the' to the word after it.")
public final class __CLASS__ implements Rewriter, Rewriter.Model {

  // To learn from the training text first, override train(), and read the folder here.
  @Override
  public Model load(Path folder) {
    return this;
  }

  @Override
  public Sentence rewrite(Sentence sentence) {
    Sentence.Edit edit = sentence.edit();
    for (int at = 0; at < sentence.size(); ) {
      if (sentence.token(at).equals("the") && at + 1 < sentence.size()) {
        edit.join(at, at + 2, "the+" + sentence.token(at + 1));
        at += 2;
      } else {
        edit.keep(at++);
      }
    }
    return edit.build();
  }

  // The inverse, for a target rewriter. It also sees the source and the links.
  @Override
  public Sentence restore(Translated translation) {
    Sentence target = translation.target();
    Sentence.Edit edit = target.edit();
    for (int at = 0; at < target.size(); at++) {
      String token = target.token(at);
      if (token.matches("the\\+.+")) {
        edit.replace(at, "the");
        edit.replace(at, token.substring("the+".length()));
      } else {
        edit.keep(at);
      }
    }
    return edit.build();
  }
}
