/**
 * Finds the mistakes in an extension that spoil results without a sign. {@code phraselab plugins
 * check} runs these checks, and so does a JUnit test that inherits them:
 *
 * <pre>{@code
 * class LengthGapTest extends ExtensionContract {
 *   protected Component create(Workers workers) {
 *     return new LengthGap();
 *   }
 * }
 * }</pre>
 *
 * <p>The checks run on a small built-in corpus, {@link org.phraselab.api.testing.SampleData}, from
 * its shortest example up. So they report a smallest example, and cannot see code that only other
 * words reach.
 */
@NullMarked
package org.phraselab.api.testing;

import org.jspecify.annotations.NullMarked;
