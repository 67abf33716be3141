/**
 * What {@code export --format moses} needs to know about a feature.
 *
 * <p>Most features need nothing from here: the dense scores of a {@code PairFeature} become columns
 * of the phrase table. A feature that scores exactly like one of Moses' own says which:
 *
 * <pre>{@code
 * public final class MyDistance implements JumpFeature, KnownToMoses {
 *   public MosesFeature mosesFeature() {
 *     return MosesFeature.Plain.DISTORTION;
 *   }
 * }
 * }</pre>
 *
 * <p>Of a trained feature, it is the loaded one that says so. Any other feature stops the export,
 * which names it.
 */
@NullMarked
package org.phraselab.api.moses;

import org.jspecify.annotations.NullMarked;
