/** The executor that needs no plugin: {@code executor.type = local}. */
@NullMarked
package org.phraselab.runtime.internal.engine.execute;

import org.jspecify.annotations.NullMarked;
