package org.phraselab.plugins.neural.internal.training;

import org.phraselab.api.Setting;

/** The {@code training} block of {@code encoder-decoder}. */
public record Regime(
    @Setting(
            byDefault = "3200",
            min = 1,
            max = 1e7,
            doc = "The most updates of the weights. The time is in proportion to this.")
        int updates,
    @Setting(
            byDefault = "30",
            min = 1,
            max = 1e5,
            doc = "The most passes over the corpus. On a small one, this sets the updates.")
        int epochs,
    @Setting(
            byDefault = "2048",
            min = 16,
            max = 65_536,
            doc = "The output subwords in one update. Each 512 of them can use a thread.")
        int batch,
    @Setting(
            byDefault = "0.015",
            min = 0,
            max = 10,
            doc = "The learning rate at its peak, from which it falls to 0 at the last update.")
        double learningRate,
    @Setting(
            byDefault = "0.2",
            min = 0,
            max = 0.9,
            doc = "The share of each layer's output that is dropped.")
        double dropout,
    @Setting(
            byDefault = "0.1",
            min = 0,
            max = 0.9,
            doc = "The share of each target's probability that is spread over all subwords.")
        double labelSmoothing,
    @Setting(
            byDefault = "200",
            min = 1,
            doc = "The updates between two checks of the dev perplexity, each with a checkpoint.")
        int checkEvery,
    @Setting(
            byDefault = "5",
            min = 1,
            doc = "Training stops after so many checks without a better dev perplexity.")
        int patience,
    @Setting(byDefault = "1", doc = "The seed of the first weights, the order and the dropout.")
        long seed) {}
