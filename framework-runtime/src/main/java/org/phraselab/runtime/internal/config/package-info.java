/**
 * Experiment files: from layers of HOCON to one resolved config for each variant.
 *
 * <p>{@link org.phraselab.runtime.internal.config.Study} is the way in. What the blocks of a
 * variant mean is left to the pipeline and the extensions. Every value keeps its file and line, for
 * messages and for relative paths.
 */
@NullMarked
package org.phraselab.runtime.internal.config;

import org.jspecify.annotations.NullMarked;
