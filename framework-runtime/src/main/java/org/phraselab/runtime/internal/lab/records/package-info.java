/**
 * Run records: small folders of plain files that outlive the cache.
 *
 * <p>To keep a run, fill a {@link org.phraselab.runtime.internal.lab.records.RunDraft} and give it
 * to {@link org.phraselab.runtime.internal.lab.records.RecordStore#save}. The store also finds
 * records by the names that users type. Reading a record never runs its code and never leaves its
 * folder.
 *
 * <pre>
 * runs/ID/record.json             what was run, on what, with which results
 *         config.conf             the resolved config
 *         scores.tsv              the scores, for people and spreadsheets
 *         tests/NAME/             source, references, translation, phrases, metric statistics
 *         plugins/                copies of outside plugins, and other attachments
 * </pre>
 */
@NullMarked
package org.phraselab.runtime.internal.lab.records;

import org.jspecify.annotations.NullMarked;
