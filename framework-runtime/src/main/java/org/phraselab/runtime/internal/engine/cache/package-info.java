/**
 * The workspace and its cache: one sealed folder for each key, the locks that let processes share
 * it, and its cleaning. Start at {@link StepCache}. Keys are made in the package {@code graph}.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.cache;

import org.jspecify.annotations.NullMarked;
