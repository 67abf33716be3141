package org.phraselab.runtime.internal.smt.score;

import org.phraselab.api.feature.Feature;
import org.phraselab.api.options.OptionSource;

/** A loaded option source as one of a model's features, which gives its scores their weights. */
public record OfferingFeature(OptionSource.Finder finder) implements Feature {}
