package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.smt.table.AlignedText;
import org.phraselab.runtime.internal.smt.table.TableExtraction;
import org.phraselab.runtime.internal.smt.table.TableExtraction.Format;

@Parameters(commandDescription = "Builds a scored phrase table from tokenized text and word links.")
final class ExtractCommand extends ComputingCommand {
  @Parameter(names = "--source", required = true, description = "FILE: The source text.")
  private @Nullable Path source;

  @Parameter(names = "--target", required = true, description = "FILE: Its translation.")
  private @Nullable Path target;

  @Parameter(
      names = "--links",
      required = true,
      splitter = Whole.class,
      description = "FILE: A line of i-j links for each pair. Repeat it for several alignments.")
  private List<Path> links = new ArrayList<>();

  @Parameter(names = "--output", required = true, description = "DIR: The folder to write to.")
  private @Nullable Path output;

  @Parameter(
      names = "--format",
      description = "FORMAT: moses (the default), or phraselab for the binary table.")
  private String format = "moses";

  @ParametersDelegate private TextOptions text = new TextOptions();

  @Override
  int run(Context context) throws IOException {
    Format chosen = format();
    new TableExtraction(config(), extensions(context), context.services())
        .run(
            new AlignedText(requireNonNull(source), requireNonNull(target), links, text.reader()),
            chosen,
            requireNonNull(output));
    return 0;
  }

  private Format format() {
    return switch (format) {
      case "moses" -> Format.MOSES;
      case "phraselab" -> Format.PHRASELAB;
      default ->
          throw new InputException("--format must be moses or phraselab, not " + format + ".");
    };
  }

  private Config config() {
    Config defaults = TableExtraction.defaults();
    TreeSet<String> keys = new TreeSet<>(defaults.root().keySet());
    settings(keys.toArray(String[]::new)); // Refuses any other key.
    Config config = LayeredConfig.amend(defaults, setLines());
    for (String key : keys) {
      if (!config.hasPath(key)) {
        throw new InputException("--set " + key + ": this block cannot be removed.");
      }
    }
    return config;
  }
}
