/**
 * Tools for plugins that store or crunch much data.
 *
 * <p>Write a model as named arrays, and map it back without reading it:
 *
 * <pre>{@code
 * try (ArrayFile.Writer out = ArrayFile.create(file, "my-model", 1)) {
 *   out.put("counts", counts);
 *   out.finish();
 * }
 * MappedArray counts = ArrayFile.open(file, "my-model", 1).array("counts");
 * }</pre>
 */
@NullMarked
package org.phraselab.api.kit;

import org.jspecify.annotations.NullMarked;
