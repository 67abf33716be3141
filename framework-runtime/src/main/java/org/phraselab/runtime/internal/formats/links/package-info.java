/** Word links as text, and their comparison with gold links. */
@NullMarked
package org.phraselab.runtime.internal.formats.links;

import org.jspecify.annotations.NullMarked;
