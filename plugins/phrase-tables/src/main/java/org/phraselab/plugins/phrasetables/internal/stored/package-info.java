/** The table of all extracted pairs, counted by two sorts on disk. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.stored;

import org.jspecify.annotations.NullMarked;
