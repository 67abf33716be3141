/** Digests of files, and the ways in which files and folders are written and removed. */
@NullMarked
package org.phraselab.runtime.internal.engine.files;

import org.jspecify.annotations.NullMarked;
