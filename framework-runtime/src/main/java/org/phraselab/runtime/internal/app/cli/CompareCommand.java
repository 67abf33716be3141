package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Format;

@Parameters(commandDescription = "Compares recorded systems and says what is significant.")
final class CompareCommand extends ComparingCommand {
  private static final List<String> LAYOUTS = List.of("full", "paper");

  @Parameter(
      splitter = Whole.class,
      description =
          "[RUN...]: Ids, prefixes of ids, experiment[/variant] or paths. The first is the reference. Default: the runs of the latest experiment.")
  private List<String> runs = new ArrayList<>();

  @Parameter(
      names = "--format",
      description = "FORMAT: One of table, json, csv, markdown and latex. Default: table.")
  private @Nullable String format;

  @Parameter(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Parameter(
      names = "--layout",
      description = "LAYOUT: full (the default), or paper for one table of systems by metrics.")
  private String layout = "full";

  @Override
  int run(Context context) throws IOException {
    Format chosen = format();
    if (!LAYOUTS.contains(layout)) {
      throw new InputException(
          "Unknown --layout '" + layout + "'. " + Names.advice(layout, LAYOUTS));
    }
    Comparison comparison = compare(runs, context);
    List<String> figures = figures(comparison);
    context
        .stdout()
        .write(
            layout.equals("paper")
                ? chosen.renderForPaper(comparison, figures)
                : chosen.render(comparison, figures));
    return 0;
  }

  private Format format() {
    if (format == null) {
      return json ? Format.JSON : Format.TABLE;
    }
    List<String> known =
        Arrays.stream(Format.values()).map(f -> f.name().toLowerCase(Locale.ROOT)).toList();
    if (!known.contains(format)) {
      throw new InputException("Unknown --format '" + format + "'. " + Names.advice(format, known));
    }
    Format named = Format.valueOf(format.toUpperCase(Locale.ROOT));
    if (json && named != Format.JSON) {
      throw new InputException("Give either --json or --format " + format + ", not both.");
    }
    return named;
  }
}
