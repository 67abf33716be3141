package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.smt.align.LinksFolder;
import org.phraselab.runtime.internal.smt.align.SavedAligner;
import org.phraselab.runtime.internal.smt.ready.ReadyAlignment;
import org.phraselab.runtime.internal.smt.ready.ReadyText;

@Parameters(commandDescription = "Aligns the words of sentence pairs, and prints i-j links.")
final class AlignCommand extends LinksCommand {
  private static final String ALIGNER = "aligner";
  private static final String FILTER = "filter";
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

  @Parameter(names = "--save", description = "DIR: Keep the trained aligner here.")
  private @Nullable Path save;

  @Parameter(names = "--model", description = "DIR: Apply a saved aligner instead of training one.")
  private @Nullable Path model;

  @Parameter(names = "--cache", description = CommandGraph.CACHE_HELP)
  private boolean cache;

  @ParametersDelegate private final LinksOutput output = new LinksOutput();

  /** The extensions that the call names, checked. */
  private record Parts(
      Configured<Aligner> aligner,
      Configured<Symmetrizer> symmetrizer,
      Configured<PairFilter> filter,
      Configured<CorpusReader> reader) {
    Config toSave() {
      return aligner
          .settings()
          .atKey(ALIGNER)
          .withFallback(symmetrizer.settings().atKey(SYMMETRIZER))
          .withFallback(filter.settings().atKey(FILTER));
    }
  }

  @Override
  int run(Context context) throws IOException {
    Services services = context.services();
    Parts parts = configure(context);
    check(parts, services);
    Optional<GoldLinks> gold = readGold();
    try (Closer drafts = Closer.create()) {
      Map<Direction, OutputFile> files = output.open(input.files(), drafts);
      Optional<Draft> saving =
          save == null ? Optional.empty() : Optional.of(drafts.register(Draft.ofFolder(save)));
      TextReader reader = reader();
      CommandGraph work =
          drafts.register(new CommandGraph(this, context, services.textFiles(), cache));
      ReadyText text =
          new ReadyText(
              work.graph(), reader, input.plan(work, reader, parts.reader()), parts.filter());
      ReadyAlignment alignment = new ReadyAlignment(work.graph(), text, parts.aligner());
      Optional<Step> trained = saving.map(folder -> alignment.train(parts.toSave()));
      if (gold.isPresent()) {
        gold.get().check(work.open(text.all()));
      }
      if (trained.isPresent()) {
        Path result = work.folder(trained.get());
        saving.get().fill(folder -> Manifest.copySealedFiles(result, folder));
        saving.get().publish();
      }
      Path saved = save != null ? save : model;
      Step aligned =
          saved == null
              ? alignment.align(output.needed())
              : alignment.apply(saved, output.needed());
      LinksFolder links = new LinksFolder(work.folder(aligned));
      LinksOutput.write(links, files);
      Optional<Direction> direction = output.printed();
      print(
          direction.isPresent()
              ? links.open(direction.get())
              : work.open(alignment.symmetrize(aligned, parts.symmetrizer())).alignment(),
          gold,
          context);
    }
    return 0;
  }

  private Parts configure(Context context) throws IOException {
    Config given =
        typeFlag("--type", ALIGNER, type)
            .withFallback(typeFlag("--symmetrizer", SYMMETRIZER, symmetrizerType))
            .withFallback(settings(ALIGNER, SYMMETRIZER, FILTER, READER));
    Config settings = model == null ? given : overSaved(given, model);
    if (!settings.hasPath(FILTER + ".type")) {
      settings = settings.withFallback(ConfigFactory.parseString(LENGTH_FILTER));
    }
    Extensions extensions = extensions(context);
    return new Parts(
        extensions.configure(Aligner.class, block(settings, ALIGNER, "hmm"), ALIGNER),
        extensions.configure(
            Symmetrizer.class, block(settings, SYMMETRIZER, DEFAULT_SYMMETRIZER), SYMMETRIZER),
        extensions.configure(PairFilter.class, block(settings, FILTER, "length"), FILTER),
        extensions.configure(CorpusReader.class, block(settings, READER, "auto"), READER));
  }

  /** The saved settings under those of the call. A block with a type of its own replaces one. */
  private static Config overSaved(Config given, Path model) throws IOException {
    Config saved = new SavedAligner(model).verifiedSettings();
    for (String key : List.of(ALIGNER, SYMMETRIZER, FILTER)) {
      String path = key + ".type";
      if (given.hasPath(path)
          && saved.hasPath(path)
          && !given.getAnyRef(path).equals(saved.getAnyRef(path))) {
        if (key.equals(ALIGNER)) {
          throw new InputException(
              (model + " holds an aligner of type " + saved.getAnyRef(path) + ", not ")
                  + (given.getAnyRef(path) + ". Leave out the type."));
        }
        saved = saved.withoutPath(key);
      }
    }
    return given.withFallback(saved);
  }

  private void check(Parts parts, Services services) {
    if (save != null && model != null) {
      throw new InputException(
          "Give --save to train an aligner, or --model to apply one, not both.");
    }
    if (symmetrizerType != null && output.printed().isPresent()) {
      throw new InputException("--direction prints links unsymmetrized. Leave out --symmetrizer.");
    }
    parts.aligner().check(services);
    parts.symmetrizer().check(services);
  }
}
