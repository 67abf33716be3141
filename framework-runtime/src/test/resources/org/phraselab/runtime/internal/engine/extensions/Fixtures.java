import java.nio.file.Path;
import java.util.*;
import org.phraselab.api.*;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.text.*;
import org.phraselab.api.training.*;

/** Extensions with every type of setting. A tokenizer's tokens show what it was given. */
public final class Fixtures {
  public enum Mode { PLAIN, GOOD_TURING }

  public record Range(
      @Setting(byDefault = "1", doc = "From.") int from,
      @Setting(byDefault = "2", doc = "To.") int to) {
    public Range {
      if (from > to) {
        throw new InputException("'from' lies after 'to'.");
      }
    }
  }

  @ExtensionType(name = "echo", summary = "Shows its settings.")
  public static final class Echo implements Tokenizer {
    public record Settings(
        @Setting(byDefault = "7", min = 1, max = 20, doc = "A length.") int maxLength,
        @Setting(byDefault = "0.5", doc = "A share.") double share,
        @Setting(byDefault = "plain", doc = "A choice.") Mode mode,
        @Setting(byDefault = "false", doc = "A switch.") boolean fails,
        @Setting(byDefault = "[]", doc = "Some words.") List<String> words,
        @Setting(doc = "A file.") Optional<Path> file,
        @Setting(byDefault = "{ to = 5 }", doc = "A block.") Range range) {}

    private final Settings settings;
    private final Workers workers;

    public Echo(Settings settings, Workers workers) {
      if (settings.fails()) {
        throw new IllegalStateException("as asked");
      }
      this.settings = settings;
      this.workers = workers;
    }

    public List<String> tokenize(String line) {
      return List.of(settings + " on " + workers.threads() + " threads");
    }
  }

  @ExtensionType(name = "outer", summary = "Uses another extension and a resource.")
  public static final class Outer implements Tokenizer {
    public record Settings(
        @Setting(doc = "Required.") String label,
        @Setting(byDefault = "{ type = echo, max-length = 3 }", doc = "Inner.") Tokenizer inner,
        @Setting(byDefault = "{ type = exchange }", doc = "Classes.") Trained<WordClasses> classes) {}

    private final Settings settings;

    public Outer(Settings settings) {
      this.settings = settings;
    }

    public List<String> tokenize(String line) {
      return List.of(settings.classes().get().size() + " classes", settings.inner().tokenize(line).get(0));
    }
  }
}
