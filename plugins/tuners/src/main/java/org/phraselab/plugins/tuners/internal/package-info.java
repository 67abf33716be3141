/** The built-in tuners. */
@NullMarked
package org.phraselab.plugins.tuners.internal;

import org.jspecify.annotations.NullMarked;
