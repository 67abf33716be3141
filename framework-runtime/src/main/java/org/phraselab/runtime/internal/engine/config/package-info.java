/**
 * Experiment files: layers of HOCON, whose values keep their file and line for messages and for
 * relative paths. Start at {@link LayeredConfig}.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.config;

import org.jspecify.annotations.NullMarked;
