/**
 * The files that a config names: on disk, in the data folder, or downloaded. Start at {@link
 * InputStore}.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.inputs;

import org.jspecify.annotations.NullMarked;
