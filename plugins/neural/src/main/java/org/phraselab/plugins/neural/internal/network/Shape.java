package org.phraselab.plugins.neural.internal.network;

/**
 * The size of a {@link Transformer}.
 *
 * @param width the numbers that describe one token; a multiple of {@link #HEAD_WIDTH}
 * @param hidden the inner width of a feed-forward layer
 * @param inputs the size of the encoder's vocabulary
 * @param outputs the size of the decoder's vocabulary
 */
public record Shape(
    int width, int hidden, int encoderLayers, int decoderLayers, int inputs, int outputs) {
  /** The width of one attention head. */
  public static final int HEAD_WIDTH = 32;
}
