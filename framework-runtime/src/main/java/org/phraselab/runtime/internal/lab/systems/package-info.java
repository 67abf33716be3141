/**
 * Systems that translate, loaded from a run, an exported model or a config: see {@link
 * org.phraselab.runtime.internal.lab.systems.SystemLoader}.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.systems;

import org.jspecify.annotations.NullMarked;
