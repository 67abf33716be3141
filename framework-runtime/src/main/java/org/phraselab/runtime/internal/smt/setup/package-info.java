/**
 * One variant's config as checked, typed values. Reading it finds unknown keys and types, with file
 * and line, and starts no work.
 */
@NullMarked
package org.phraselab.runtime.internal.smt.setup;

import org.jspecify.annotations.NullMarked;
