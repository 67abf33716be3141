/**
 * Shows the insides of one system: a phrase's translations, a sentence's derivation, and word
 * links.
 */
@NullMarked
package org.phraselab.runtime.internal.lab.inspect;

import org.jspecify.annotations.NullMarked;
