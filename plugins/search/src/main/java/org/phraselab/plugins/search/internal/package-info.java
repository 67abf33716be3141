/** The built-in search strategies and decision rules. */
@NullMarked
package org.phraselab.plugins.search.internal;

import org.jspecify.annotations.NullMarked;
