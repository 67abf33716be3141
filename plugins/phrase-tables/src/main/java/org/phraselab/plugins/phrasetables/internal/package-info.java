/** The built-in phrase tables. */
@NullMarked
package org.phraselab.plugins.phrasetables.internal;

import org.jspecify.annotations.NullMarked;
