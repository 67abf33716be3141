/** The built-in text plugins. */
@NullMarked
package org.phraselab.plugins.text.internal;

import org.jspecify.annotations.NullMarked;
