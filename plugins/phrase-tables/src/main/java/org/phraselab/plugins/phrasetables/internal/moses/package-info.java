/** Moses' text tables, converted to the binary table. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.moses;

import org.jspecify.annotations.NullMarked;
