/** Features of the order in which source phrases are translated. */
@NullMarked
package org.phraselab.plugins.features.internal.order;

import org.jspecify.annotations.NullMarked;
