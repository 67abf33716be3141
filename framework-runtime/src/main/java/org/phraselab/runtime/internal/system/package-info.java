/**
 * Systems that translate, loaded from a run, an exported model or a config: see {@link
 * org.phraselab.runtime.internal.system.SystemLoader}.
 */
@NullMarked
package org.phraselab.runtime.internal.system;

import org.jspecify.annotations.NullMarked;
