/** The few loops that take nearly all the time, with the same bits on every processor and JDK. */
@NullMarked
package org.phraselab.plugins.neural.internal.math;

import org.jspecify.annotations.NullMarked;
