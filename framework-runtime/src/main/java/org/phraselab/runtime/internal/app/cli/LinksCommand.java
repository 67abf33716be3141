package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.links.GoldFile;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.formats.links.LinksText;
import org.phraselab.runtime.internal.smt.align.Symmetrization;

/** A command that prints word links, and can score them against gold links. */
abstract class LinksCommand extends ComputingCommand {
  static final String SYMMETRIZER = "symmetrizer";
  static final String DEFAULT_SYMMETRIZER = "grow-diag-final-and";

  @Parameter(
      names = "--gold",
      description =
          "FILE: The right links of the first pairs, i-j sure and i?j possible. Prints precision, recall and error rate on standard error.")
  private @Nullable Path gold;

  @Parameter(
      names = "--gold-from",
      description = "N: Whether the gold i-j links count from 0 or from 1. Default: 0.")
  private @Nullable Integer goldFrom;

  @Parameter(names = "--gold-swapped", description = "The gold links are target-source.")
  private boolean goldSwapped;

  @ParametersDelegate private final TextOptions text = new TextOptions();

  final TextReader reader() {
    return text.reader();
  }

  final Optional<GoldLinks> readGold() throws IOException {
    if (gold == null) {
      if (goldFrom != null || goldSwapped) {
        throw new InputException("--gold-from and --gold-swapped describe gold links. Add --gold.");
      }
      return Optional.empty();
    }
    GoldAlignment.Reading reading =
        new GoldAlignment.Reading("--gold", Optional.ofNullable(goldFrom), goldSwapped);
    return Optional.of(new GoldFile(gold, reading).read(reader()));
  }

  /** The type that a flag gives, if it was used, as settings that errors can trace to the flag. */
  static Config typeFlag(String flag, String key, @Nullable String type) {
    return type == null
        ? ConfigFactory.empty()
        : ConfigValueFactory.fromAnyRef(type, flag).atPath(key + ".type");
  }

  static Alignment symmetrize(
      Symmetrizer symmetrizer, Alignment forward, Alignment reverse, Context context)
      throws IOException {
    return new Symmetrization(symmetrizer, context.services().workers())
        .write(forward, reverse, scratchFile(context));
  }

  static Path scratchFile(Context context) throws IOException {
    return context.services().scratch().newFolder().resolve("links");
  }

  static void print(Alignment links, Optional<GoldLinks> gold, Context context) throws IOException {
    gold.ifPresent(right -> Terminal.line(right.score(links).describe()));
    LinksText.write(links, context.stdout());
  }
}
