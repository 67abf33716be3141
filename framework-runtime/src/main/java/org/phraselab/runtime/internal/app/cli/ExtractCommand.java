package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.plan.Experiments;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.ready.TableExtraction;
import org.phraselab.runtime.internal.smt.ready.TableExtraction.Format;

@Parameters(commandDescription = "Builds a scored phrase table from tokenized text and word links.")
final class ExtractCommand extends ComputingCommand {
  private static final String READER = "text.reader";

  @ParametersDelegate private final PairsInput input = new PairsInput();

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

  @Parameter(names = "--cache", description = CommandGraph.CACHE_HELP)
  private boolean cache;

  @ParametersDelegate private TextOptions text = new TextOptions();

  @Override
  int run(Context context) throws IOException {
    Format chosen = format();
    Path folder = requireNonNull(output);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file. Name a folder for the tables.");
    }
    if (Files.exists(folder) && !Files.isWritable(folder)) {
      throw new InputException(folder + " cannot be written to. Name another folder.");
    }
    TextReader reader = text.reader();
    try (CommandGraph work = new CommandGraph(context, context.services().textFiles(), cache)) {
      Graph graph = work.graph();
      Config config = config();
      Configured<CorpusReader> pairs =
          extensions(context).configure(CorpusReader.class, block(config, READER, "auto"), READER);
      List<Step> steps =
          new TableExtraction(
                  new SetupReader(
                      graph, config.withoutPath(READER), extensions(context), Experiments.NONE),
                  reader,
                  input.plan(work, reader, pairs),
                  work.files(links))
              .steps(chosen);
      WriteFailure.naming(folder, () -> work.compute(steps));
      publish(steps.stream().map(graph::folder).toList(), folder);
    }
    return 0;
  }

  /** Replaces only the files of the same names, and none before all are complete. */
  private static void publish(List<Path> results, Path folder) throws IOException {
    try (Closer closer = Closer.create()) {
      List<Draft> drafts = new ArrayList<>();
      for (Path result : results) {
        for (Map.Entry<String, Path> file : Manifest.sealedFiles(result).entrySet()) {
          Draft draft = closer.register(Draft.ofFile(folder.resolve(file.getKey())));
          draft.fill(
              copy -> Files.copy(file.getValue(), copy, StandardCopyOption.REPLACE_EXISTING));
          drafts.add(draft);
        }
      }
      for (Draft draft : drafts) {
        draft.publish();
      }
    }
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
