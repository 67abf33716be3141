package org.phraselab.plugins.neural.internal.training;

/**
 * A point of the learning curve.
 *
 * @param loss the mean negative log probability of a training subword since the last check
 * @param perplexity for a subword of the dev set; 1 if there is no dev set
 */
public record Check(int update, double loss, double perplexity) {}
