package org.phraselab.api.feature;

import org.phraselab.api.training.Trainable;

/**
 * A feature that learns in a cached step of its own. This class declares the scores; {@link #load}
 * returns the {@link PairFeature}, {@link OptionFeature}, {@link JumpFeature} or {@link
 * StatefulFeature} that gives them.
 */
public interface TrainedFeature extends Feature, Trainable<Feature> {}
