package __PACKAGE__;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.StepType;

@Extension
@ExtensionType(name = "__NAME__", summary = "Keeps the first of the lines that are the same.")
public final class __CLASS__ implements StepType {

  /** A Path may be a file or { step = NAME }. The step runs again when its content changes. */
  public record Settings(@Setting(doc = "The text.") Optional<Path> input) {}

  private final Settings settings;

  public __CLASS__(Settings settings) {
    this.settings = settings;
  }

  @Override
  public void run(Folders folders) throws IOException {
    Set<String> seen = new HashSet<>();
    try (Writer out = Files.newBufferedWriter(folders.text())) {
      for (Path input : settings.input().stream().toList()) {
        for (String line : Files.readAllLines(input)) {
          out.write(seen.add(line) ? line + "\n" : "");
        }
      }
    }
  }
}
