package org.phraselab.runtime.internal.app.cli;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The commands, in the order of the help. */
final class Commands {
  private Commands() {}

  static Map<String, Class<? extends Command>> byName() {
    Map<String, Class<? extends Command>> commands = new LinkedHashMap<>();
    // Experiments
    commands.put("run", RunCommand.class);
    commands.put("rerun", RerunCommand.class);
    commands.put("export", ExportCommand.class);
    commands.put("clean", CleanCommand.class);
    commands.put("verify", VerifyCommand.class);
    commands.put("step", StepCommand.class);

    // Records
    commands.put("runs", RunsCommand.class);
    commands.put("show", ShowCommand.class);
    commands.put("import", ImportCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("report", ReportCommand.class);

    // Translating
    commands.put("translate", TranslateCommand.class);
    commands.put("explain", ExplainCommand.class);
    commands.put("lookup", LookupCommand.class);
    commands.put("tokenize", TokenizeCommand.class);

    // Alignment
    commands.put("align", AlignCommand.class);
    commands.put("symmetrize", SymmetrizeCommand.class);

    // Phrase tables
    commands.put("extract", ExtractCommand.class);

    // Language models
    commands.put("lm train", LmTrainCommand.class);
    commands.put("lm query", LmQueryCommand.class);

    // Scoring
    commands.put("score", ScoreCommand.class);

    // Plugins
    commands.put("plugins list", PluginsListCommand.class);
    commands.put("plugins describe", PluginsDescribeCommand.class);
    commands.put("plugins new", PluginsNewCommand.class);
    commands.put("plugins check", PluginsCheckCommand.class);

    return Collections.unmodifiableMap(commands);
  }
}
