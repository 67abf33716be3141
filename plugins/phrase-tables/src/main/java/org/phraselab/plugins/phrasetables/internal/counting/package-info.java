/** From the occurrences of a pair to its count, links and orientations. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.counting;

import org.jspecify.annotations.NullMarked;
