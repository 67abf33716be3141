/**
 * Carrying plans out: the missing steps of a study go to an executor, each finished run gets a
 * record, and a record can be computed again and compared.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.study;

import org.jspecify.annotations.NullMarked;
