package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.systems.LinksExport;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.lab.systems.moses.MosesExport;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

@Parameters(commandDescription = "Writes a run's system as a model that needs nothing else.")
final class ExportCommand extends ComputingCommand {
  @Parameter(
      description = "RUN: An id, experiment[/variant], or a record's folder.",
      required = true)
  private String run = "";

  @Parameter(names = "--output", description = "DIR: A new or empty folder.", required = true)
  private Path output = Path.of("");

  @Parameter(
      names = "--format",
      description =
          "FORMAT: phraselab (the default), moses, or links for the aligned training text. Only moses takes --set.")
  private String format = "phraselab";

  @ParametersDelegate private TrustOption trust = new TrustOption();

  @Override
  int run(Context context) throws IOException {
    List<String> formats = List.of("phraselab", "moses", "links");
    if (!formats.contains(format)) {
      throw new InputException(
          "Unknown --format '" + format + "'. " + Names.advice(format, formats));
    }
    StoredRun record = context.get(RecordStore.class).resolveOne(run);
    Draft.writeFolder(
        output,
        folder -> {
          if (format.equals("moses")) {
            exportToMoses(context, record, folder);
          } else if (format.equals("links")) {
            refuseSetLines();
            LinksExport.write(trainingText(context, record), folder);
          } else {
            refuseSetLines();
            context.get(SystemLoader.class).export(record, trust.isGiven(), folder);
          }
        });
    context.println(
        PlainText.oneLine(
            "Exported " + record.id() + " (" + record.run().systemName() + ") to " + output));
    return 0;
  }

  private AlignedCorpus trainingText(Context context, StoredRun record) throws IOException {
    return context
        .get(SystemLoader.class)
        .trainingText(record, trust.isGiven())
        .orElseThrow(
            () ->
                new InputException(
                    record.run().systemName()
                        + " aligned no training text, so it has no links. Name a run that builds its own phrase table."));
  }

  private void exportToMoses(Context context, StoredRun record, Path folder) throws IOException {
    TranslationSystem system =
        context.get(SystemLoader.class).fromRun(run, setLines(), trust.isGiven());
    Config config = LayeredConfig.amend(record.config(), setLines());
    MosesExport.write(system, config, context.get(Engine.class).services(), folder);
  }
}
