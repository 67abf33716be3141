/** Turns jars, source files and the class path into loaded plugins, through PF4J. */
@NullMarked
package org.phraselab.runtime.internal.engine.extensions.loading;

import org.jspecify.annotations.NullMarked;
