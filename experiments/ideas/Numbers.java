import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

/** Masks numbers on both sides, and puts back the source's number that a mask is linked to. */
@Extension
@ExtensionType(name = "numbers", summary = "Replaces numbers by a placeholder.")
public final class Numbers implements Rewriter, Rewriter.Model {
  private static final String MASK = "<number>";

  @Override
  public Model load(Path folder) {
    return this;
  }

  @Override
  public Sentence rewrite(Sentence sentence) {
    Sentence.Edit edit = sentence.edit();
    for (int at = 0; at < sentence.size(); at++) {
      // A Turkish number may have an ending, as in 3'ten.
      edit.split(at, List.of(sentence.token(at).split("(?<=[0-9])(?=')")));
    }
    return edit.build().map(token -> token.matches("[0-9]+") ? MASK : token);
  }

  @Override
  public Sentence restore(Translated translation) {
    Sentence source = translation.source();
    Sentence target = translation.target();
    List<Integer> unused = new ArrayList<>();
    for (int at = 0; at < source.size(); at++) {
      if (source.token(at).equals(MASK)) {
        unused.add(at);
      }
    }
    Sentence.Edit edit = target.edit();
    for (int at = 0; at < target.size(); at++) {
      if (!target.token(at).equals(MASK)) {
        edit.keep(at);
      } else if (!unused.isEmpty()) {
        // A mask without a link takes the first number that is left; with none left, it is dropped.
        List<Integer> linked = translation.sourcesOf(at).stream().filter(unused::contains).toList();
        Integer from = (linked.isEmpty() ? unused : linked).get(0);
        unused.remove(from);
        edit.replace(at, source.typed(from));
      }
    }
    return edit.build();
  }
}
