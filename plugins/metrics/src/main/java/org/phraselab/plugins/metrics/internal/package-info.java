/** The built-in metrics. */
@NullMarked
package org.phraselab.plugins.metrics.internal;

import org.jspecify.annotations.NullMarked;
