/** Writes the Maven project of a new plugin, from the templates among this package's resources. */
@NullMarked
package org.phraselab.runtime.internal.app.scaffold;

import org.jspecify.annotations.NullMarked;
