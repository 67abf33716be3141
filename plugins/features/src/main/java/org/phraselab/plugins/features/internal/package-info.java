/** The built-in features. */
@NullMarked
package org.phraselab.plugins.features.internal;

import org.jspecify.annotations.NullMarked;
