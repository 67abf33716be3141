package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  @Parameter(names = "--output", description = "FILE: The page to write.")
  private @Nullable Path output;

  @Parameter(
      names = "--plots",
      description = "DIR: Writes each plot into this folder, as an SVG file.")
  private @Nullable Path plots;

  @Override
  int run(Context context) throws IOException {
    if (output == null && plots == null) {
      throw new InputException(
          "Give --output FILE for the page, --plots DIR for its plots, or both.");
    }
    if (plots != null && Files.exists(plots) && !Files.isDirectory(plots)) {
      throw new InputException("--plots " + plots + " is a file. Name a folder.");
    }
    Optional<HtmlFile> page = HtmlFile.of("--output", output);
    Comparison comparison = compare(runs, context);
    Report report = new Report(comparison, figures(comparison));
    if (page.isPresent()) {
      page.get().write(report.html());
    }
    if (plots != null) {
      Map<String, String> files = report.plots();
      for (Map.Entry<String, String> file : files.entrySet()) {
        OutputFile.write(plots.resolve(file.getKey()), file.getValue());
      }
      LOG.info("Wrote {} plots into {}", files.size(), plots);
    }
    return 0;
  }
}
