package org.phraselab.plugins.aligners.internal.training;

import java.util.List;
import org.phraselab.plugins.aligners.internal.lexicon.Priors;

/**
 * How a model is trained.
 *
 * @param agreement whether the directions count only the links that both believe in
 */
public record Recipe(List<Stage> stages, Priors priors, boolean agreement) {}
