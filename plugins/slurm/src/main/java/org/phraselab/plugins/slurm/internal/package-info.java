/** The built-in Slurm executor. */
@NullMarked
package org.phraselab.plugins.slurm.internal;

import org.jspecify.annotations.NullMarked;
