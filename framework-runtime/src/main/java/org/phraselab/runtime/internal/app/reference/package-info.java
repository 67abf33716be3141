/** Describes extensions from their annotations and settings records, for people to read. */
@NullMarked
package org.phraselab.runtime.internal.app.reference;

import org.jspecify.annotations.NullMarked;
