/** The built-in pruners. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal.pruning;

import org.jspecify.annotations.NullMarked;
