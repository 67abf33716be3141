/** Features of a phrase pair alone, and the word translations that they rest on. */
@NullMarked
package org.phraselab.plugins.features.internal.pairs;

import org.jspecify.annotations.NullMarked;
