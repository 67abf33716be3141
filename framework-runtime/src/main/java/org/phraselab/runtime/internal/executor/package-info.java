/** The executor that needs no plugin: {@code executor.type = local}. */
@NullMarked
package org.phraselab.runtime.internal.executor;

import org.jspecify.annotations.NullMarked;
