package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.app.scaffold.Kind;
import org.phraselab.runtime.internal.app.scaffold.PluginProject;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;

@Parameters(commandDescription = "Writes a working Maven project for a new extension.")
final class PluginsNewCommand extends Command {
  @Parameter(required = true, description = "NAME: The extension's type, such as my-idea.")
  private String name = "";

  @Parameter(
      names = "--kind",
      required = true,
      description =
          "KIND: pair-feature, option-feature, jump-feature, stateful-feature, sparse-feature,"
              + " trained-feature, option-source, corpus-reader, tokenizer, caser, splitter,"
              + " rewriter, pair-filter, trained-filter, aligner, symmetrizer,"
              + " posterior-symmetrizer, trained-symmetrizer, extractor, pruner,"
              + " phrase-table-store, language-model, word-classes, word-translations,"
              + " ngram-model, search-strategy, rescorer, decision-rule, tuner, metric, executor"
              + " or step-type.")
  private String kindName = "";

  @Parameter(names = "--output", description = "DIR: A new or empty folder. Default: NAME.")
  private @Nullable Path output;

  @Override
  int run(Context context) throws IOException {
    Kind kind = Kind.named(kindName);
    PluginProject project = new PluginProject(name, kind);
    for (ExtensionClass other : context.extensions().all()) {
      if (other.type().equals(name) && family(other.kind()).equals(family(kind.name()))) {
        throw new InputException(
            "There is a built-in " + other.kind() + " named '" + name + "'. Choose another name.");
      }
    }
    Path folder = output == null ? Path.of(name) : output;
    project.writeTo(folder);
    context.println("Wrote the project. The extension is " + folder.resolve(project.sourceFile()));
    context.println("Next, in " + folder + ": mvn package && phraselab run experiment.conf");
    return 0;
  }

  /** Features of all kinds share their names. */
  private static String family(String kind) {
    return kind.endsWith("-feature") ? "feature" : kind;
  }
}
