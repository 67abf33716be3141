/** The built-in symmetrizers. */
@NullMarked
package org.phraselab.plugins.symmetrizers.internal;

import org.jspecify.annotations.NullMarked;
