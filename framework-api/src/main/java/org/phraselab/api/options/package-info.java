/**
 * Option sources: translations that come from somewhere other than a phrase table, such as a
 * glossary, a rule or a model of spelling.
 *
 * <pre>{@code
 * public Finder load(Path folder) {
 *   return (sentence, offers) -> {
 *     for (int i = 0; i < sentence.size(); i++) {
 *       if (offers.isUnknown(i)) {
 *         offers.add(i, i + 1, List.of(sentence.token(i).replace("ß", "ss"))).add(1);
 *       }
 *     }
 *   };
 * }
 * }</pre>
 */
@Experimental
@NullMarked
package org.phraselab.api.options;

import org.jspecify.annotations.NullMarked;
import org.phraselab.api.Experimental;
