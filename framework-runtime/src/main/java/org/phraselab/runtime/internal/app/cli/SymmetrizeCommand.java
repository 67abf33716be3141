package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.formats.links.LinksText;

@Parameters(commandDescription = "Merges the links of two directions, and prints the result.")
final class SymmetrizeCommand extends LinksCommand {
  @Parameter(
      names = "--forward",
      required = true,
      description = "FILE: The forward links, source-target.")
  private Path forwardFile = Path.of("");

  @Parameter(
      names = "--reverse",
      required = true,
      description = "FILE: The reverse links, also source-target.")
  private Path reverseFile = Path.of("");

  @Parameter(
      names = "--type",
      description = "TYPE: The symmetrizer. Default: " + DEFAULT_SYMMETRIZER + ".")
  private @Nullable String type;

  @Override
  int run(Context context) throws IOException {
    Config settings = typeFlag("--type", SYMMETRIZER, type).withFallback(settings(SYMMETRIZER));
    Symmetrizer symmetrizer =
        extensions(context)
            .configure(
                Symmetrizer.class, block(settings, SYMMETRIZER, DEFAULT_SYMMETRIZER), SYMMETRIZER)
            .create(context.services());
    if (symmetrizer instanceof PosteriorSymmetrizer || symmetrizer instanceof TrainedSymmetrizer) {
      throw new InputException(
          "This symmetrizer needs the words. Give them to 'phraselab align --type file --symmetrizer"
              + " TYPE', with --set aligner.path=FORWARD and --set aligner.reverse=REVERSE.");
    }
    Optional<GoldLinks> gold = readGold();
    LinksText.Directions links = read(context);
    print(symmetrize(symmetrizer, links.forward(), links.reverse(), context), gold, context);
    return 0;
  }

  private LinksText.Directions read(Context context) throws IOException {
    try (Lines forward = reader().open(forwardFile);
        Lines reverse = reader().open(reverseFile)) {
      return LinksText.read(forward, reverse, context.services().scratch().newFolder());
    }
  }
}
