/** The glossary: a user's terms, found in the line as it was typed. */
@NullMarked
package org.phraselab.plugins.options.internal.glossary;

import org.jspecify.annotations.NullMarked;
