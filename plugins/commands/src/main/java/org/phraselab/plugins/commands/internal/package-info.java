/** Extensions that run an outside program, such as a Python script. */
@NullMarked
package org.phraselab.plugins.commands.internal;

import org.jspecify.annotations.NullMarked;
