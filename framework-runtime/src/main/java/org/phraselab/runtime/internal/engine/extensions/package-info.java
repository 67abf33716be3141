/**
 * Finds extensions and builds them from blocks of a config.
 *
 * <pre>{@code
 * Configured<Aligner> aligner = extensions.configure(Aligner.class, block, "aligner");
 * String key = aligner.identity(digestOfFile);
 * Aligner instance = aligner.create(services);
 * }</pre>
 *
 * <p>An extension point is any interface that extends {@code Component}; nothing here lists them.
 */
@NullMarked
package org.phraselab.runtime.internal.engine.extensions;

import org.jspecify.annotations.NullMarked;
