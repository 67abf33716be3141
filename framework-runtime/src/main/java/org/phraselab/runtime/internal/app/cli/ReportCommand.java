package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.report.Report;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Writes a comparison as one self-contained HTML page.")
final class ReportCommand extends ComparingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(ReportCommand.class);

  @Parameter(
      splitter = Whole.class,
      description = "[RUN...]: As for compare. Default: the runs of the latest experiment.")
  private List<String> runs = new ArrayList<>();

  @Parameter(names = "--output", required = true, description = "FILE: The page to write.")
  private Path output = Path.of("");

  @Override
  int run(Context context) throws IOException {
    if (Files.isDirectory(output)) {
      throw new InputException(
          "--output " + output + " is a folder. Name a file, such as report.html.");
    }
    Comparison comparison = compare(runs, context);
    String page = Report.html(comparison, figures(comparison));
    OutputFile.write(output, page);
    LOG.info("Wrote {}", output);
    return 0;
  }
}
