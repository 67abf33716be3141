package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.lab.inspect.LinkGrids;
import org.phraselab.runtime.internal.smt.align.AlignerSetup;
import org.phraselab.runtime.internal.smt.align.FoundLinks;
import org.phraselab.runtime.internal.smt.align.LoadedAligner;
import org.phraselab.runtime.internal.smt.align.SavedAligner;
import org.phraselab.runtime.internal.smt.ready.ReadyText;

@Parameters(commandDescription = "Aligns the words of sentence pairs, and prints i-j links.")
final class AlignCommand extends LinksCommand {
  private static final String ALIGNER = AlignerSetup.ALIGNER;
  private static final String FILTER = AlignerSetup.FILTER;
  private static final String READER = "reader";

  /** More lenient than an experiment's filter: whoever asks for links wants them for every line. */
  private static final String LENGTH_FILTER = "filter { max-length = 200, max-ratio = 200 }";

  @ParametersDelegate private final PairsInput input = new PairsInput();

  @Parameter(names = "--type", description = "TYPE: The aligner. Default: hmm.")
  private @Nullable String type;

  @Parameter(
      names = "--symmetrizer",
      description = "TYPE: How the directions are merged. Default: " + DEFAULT_SYMMETRIZER + ".")
  private @Nullable String symmetrizerType;

  @Parameter(names = "--save", description = "DIR: Keeps the trained aligner in this folder.")
  private @Nullable Path save;

  @Parameter(
      names = "--model",
      description = "DIR: Applies a saved aligner instead of training one.")
  private @Nullable Path model;

  @Parameter(names = "--cache", description = CommandGraph.CACHE_HELP)
  private boolean cache;

  @ParametersDelegate private final LinksOutput output = new LinksOutput();

  @Override
  int run(Context context) throws IOException {
    Config settings = allSettings();
    Extensions extensions = extensions(context);
    AlignerSetup setup = AlignerSetup.of(settings, extensions);
    Configured<CorpusReader> format =
        extensions.configure(CorpusReader.class, settings.getValue(READER), READER);
    check(setup, context.services());
    Optional<GoldLinks> gold = readGold();
    try (Closer closer = Closer.create()) {
      List<Path> inputs = new ArrayList<>(input.files());
      inputs.addAll(setup.symmetrizer().files());
      LinksWriter out = output.open(inputs, context.stdout(), closer);
      if (model != null && gold.isEmpty() && answersLineByLine(new SavedAligner(model), setup)) {
        closer.register(Owner.enter());
        Services services = context.services();
        new PairStream(new LoadedAligner(new SavedAligner(model), setup, services), out)
            .run(context.stdin(), reader(), format.create(services));
        output.publish();
        return 0;
      }
      Optional<Draft> saving =
          save == null ? Optional.empty() : Optional.of(closer.register(Draft.ofFolder(save)));
      CommandGraph work =
          closer.register(new CommandGraph(context, context.services().textFiles(), cache));
      TextReader reader = reader();
      ReadyText text =
          new ReadyText(work.graph(), reader, input.plan(work, reader, format), setup.filter());
      if (gold.isPresent()) {
        gold.get().check(work.open(text.all()));
      }
      report(
          new AlignWork(work, text, setup)
              .run(output.request(out), Optional.ofNullable(model), saving),
          out,
          gold);
    }
    return 0;
  }

  private boolean answersLineByLine(SavedAligner saved, AlignerSetup setup) {
    return input.isStandardInput()
        && !cache
        && !output.needsWholeInput()
        && LoadedAligner.canLoad(saved, setup);
  }

  private void report(FoundLinks found, LinksWriter out, Optional<GoldLinks> gold)
      throws IOException {
    out.writeFiles(found);
    output.writeLexicon(found.corpus(), pair -> out.printed(found, pair));
    output.writePage(
        new LinkGrids(found, pair -> out.printed(found, pair), gold.map(GoldLinks::gold)));
    output.publish();
    if (gold.isPresent()) {
      int pairs = Math.min(gold.get().gold().size(), found.corpus().size());
      List<Links> first =
          IntStream.range(0, pairs).mapToObj(pair -> out.printed(found, pair)).toList();
      Terminal.line(gold.get().score(Alignment.of(first)).describe());
    }
    out.print(found);
  }

  /** The call's settings, over those of a saved aligner, over the defaults. */
  private Config allSettings() throws IOException {
    Config given =
        typeFlag("--type", ALIGNER, type)
            .withFallback(typeFlag("--symmetrizer", SYMMETRIZER, symmetrizerType))
            .withFallback(settings(ALIGNER, SYMMETRIZER, FILTER, READER));
    Config settings = model == null ? given : new SavedAligner(model).under(given);
    if (!settings.hasPath(FILTER + ".type")) {
      settings = settings.withFallback(ConfigFactory.parseString(LENGTH_FILTER));
    }
    return settings
        .withValue(ALIGNER, block(settings, ALIGNER, "hmm"))
        .withValue(SYMMETRIZER, block(settings, SYMMETRIZER, DEFAULT_SYMMETRIZER))
        .withValue(FILTER, block(settings, FILTER, "length"))
        .withValue(READER, block(settings, READER, "auto"));
  }

  private void check(AlignerSetup setup, Services services) {
    if (save != null && model != null) {
      throw new InputException(
          "Give --save to train an aligner, or --model to apply one, not both.");
    }
    if (symmetrizerType != null && output.printed().isPresent()) {
      throw new InputException("--direction prints links unsymmetrized. Leave out --symmetrizer.");
    }
    setup.aligner().check(services);
    setup.symmetrizer().check(services);
  }
}
