/** Expectation maximization over a corpus, the choice of links, and saved models. */
@NullMarked
package org.phraselab.plugins.aligners.internal.training;

import org.jspecify.annotations.NullMarked;
