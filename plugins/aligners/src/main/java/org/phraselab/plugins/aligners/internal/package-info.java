/** The built-in aligners. */
@NullMarked
package org.phraselab.plugins.aligners.internal;

import org.jspecify.annotations.NullMarked;
