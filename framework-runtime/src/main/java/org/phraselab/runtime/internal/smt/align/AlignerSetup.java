package org.phraselab.runtime.internal.smt.align;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;

/** The extensions that align pairs outside an experiment, checked. */
public record AlignerSetup(
    Configured<Aligner> aligner,
    Configured<Symmetrizer> symmetrizer,
    Configured<PairFilter> filter) {
  public static final String ALIGNER = "aligner";
  public static final String SYMMETRIZER = "symmetrizer";
  public static final String FILTER = "filter";

  /** Reads the three blocks, each of which has a type. */
  public static AlignerSetup of(Config settings, Extensions extensions) {
    return new AlignerSetup(
        extensions.configure(Aligner.class, settings.getValue(ALIGNER), ALIGNER),
        extensions.configure(Symmetrizer.class, settings.getValue(SYMMETRIZER), SYMMETRIZER),
        extensions.configure(PairFilter.class, settings.getValue(FILTER), FILTER));
  }

  /** The three blocks, with the symmetrizer's files written as the function says. */
  public Config settings(Function<Path, String> symmetrizerFiles) {
    return aligner
        .settings()
        .atKey(ALIGNER)
        .withFallback(symmetrizer.settings(symmetrizerFiles).atKey(SYMMETRIZER))
        .withFallback(filter.settings().atKey(FILTER));
  }

  /** The aligner, which must be one that keeps a model. */
  public Configured<Aligner> reusable() {
    if (!aligner.is(ReusableAligner.class)) {
      throw new InputException(
          "The aligner '" + aligner.type() + "' keeps no model. Leave out --save and --model.");
    }
    return aligner;
  }
}
