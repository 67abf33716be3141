/** The built-in extractors. */
@NullMarked
package org.phraselab.plugins.extractors.internal;

import org.jspecify.annotations.NullMarked;
