/** Word classes by the exchange algorithm. */
@NullMarked
package org.phraselab.plugins.aligners.internal.classes;

import org.jspecify.annotations.NullMarked;
