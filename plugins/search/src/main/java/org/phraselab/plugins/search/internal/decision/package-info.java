/** The decision rules: the model's best translation, and minimum Bayes risk. */
@NullMarked
package org.phraselab.plugins.search.internal.decision;

import org.jspecify.annotations.NullMarked;
