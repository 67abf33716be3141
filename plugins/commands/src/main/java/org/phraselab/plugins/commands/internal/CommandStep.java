package org.phraselab.plugins.commands.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.StepType;

/** A step that runs an outside program. */
@Extension
@ExtensionType(
    name = "command",
    summary = "Runs a program; its standard output and the files in {output} are the result.")
public final class CommandStep implements StepType, RunsCommand {
  private static final String OUTPUT = "output";

  /** The settings. */
  public record Settings(
      @Setting(doc = Program.RUN_DOC + " {output} is a folder for further results.")
          List<String> run,
      @Setting(byDefault = "{}", doc = Program.INPUTS_DOC) Map<String, Path> inputs,
      @Setting(byDefault = "[]", doc = Program.VERSION_DOC) List<String> version) {}

  private final Program program;

  public CommandStep(Settings settings, Scratch scratch) {
    if (settings.inputs().containsKey(OUTPUT)) {
      throw new InputException("{output} is the folder for the results. Rename inputs.output.");
    }
    program = new Program(settings.run(), settings.inputs(), settings.version(), scratch);
  }

  @Override
  public String programVersion() throws IOException {
    return program.version();
  }

  @Override
  public void run(Folders folders) throws IOException {
    try {
      program.run(Map.of(OUTPUT, folders.output()), folders.text(), folders.log());
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "\n  Its log is " + folders.log(), e);
    }
  }
}
