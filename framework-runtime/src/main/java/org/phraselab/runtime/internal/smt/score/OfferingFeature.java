package org.phraselab.runtime.internal.smt.score;

import java.util.function.BiConsumer;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.options.Offers;

/** A loaded option source as one of a model's features, which gives its scores their weights. */
public record OfferingFeature(BiConsumer<Sentence, Offers> finder) implements Feature {}
