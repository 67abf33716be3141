/**
 * A classifier of links that learns from a few gold lines: its features, its model, its training.
 */
@NullMarked
package org.phraselab.plugins.symmetrizers.internal.supervised;

import org.jspecify.annotations.NullMarked;
