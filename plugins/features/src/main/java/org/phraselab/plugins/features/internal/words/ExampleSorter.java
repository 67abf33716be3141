package org.phraselab.plugins.features.internal.words;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.table.SentencePair;

/**
 * Brings the occurrences of each source phrase together, on disk. A record is the source key, a
 * lottery number, the target key and the cues; so a phrase's first records are a random sample.
 */
final class ExampleSorter {
  private static final int SENTENCES_PER_TASK = 1000;
  // A translation may be longer than its source by this many words.
  private static final int TARGET_SLACK = 2;

  private final PhraseClassifier.Settings settings;

  ExampleSorter(PhraseClassifier.Settings settings) {
    this.settings = settings;
  }

  void collect(AlignedCorpus corpus, RecordSorter sorter, Workers workers) {
    workers.run(
        (corpus.size() + SENTENCES_PER_TASK - 1) / SENTENCES_PER_TASK,
        (task, worker) -> {
          int first = task * SENTENCES_PER_TASK;
          for (int i = first; i < Math.min(corpus.size(), first + SENTENCES_PER_TASK); i++) {
            collect(SentencePair.of(corpus, i), sorter, worker);
          }
        });
  }

  private void collect(SentencePair pair, RecordSorter sorter, int worker) throws IOException {
    Phrase source = pair.source();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (3 + (2 * settings.window())));
    long lottery = (long) pair.number() << Integer.SIZE;
    for (int start = 0; start < source.size(); start++) {
      for (int end = start + 1;
          end <= Math.min(source.size(), start + settings.maxLength());
          end++) {
        for (long target : translations(pair, start, end)) {
          bytes.clear().putLong(Keys.phrase(source::id, start, end));
          bytes.putInt((int) HashCommon.murmurHash3(++lottery)).putLong(target);
          for (long cue : Keys.cues(source::id, source.size(), start, end, settings.window())) {
            bytes.putLong(cue);
          }
          sorter.add(worker, bytes.array(), 0, bytes.position());
        }
      }
    }
  }

  private static long[] translations(SentencePair pair, int start, int end) {
    LongArrayList keys = new LongArrayList();
    pair.translations(
        start,
        end,
        end - start + TARGET_SLACK,
        (sourceStart, sourceEnd, targetStart, targetEnd, count) ->
            keys.add(Keys.phrase(pair.target()::id, targetStart, targetEnd)));
    return keys.toLongArray();
  }

  /** The sampled examples of each source phrase in a part of the sorted records. */
  List<Examples> groups(RecordSorter.Cursor records) throws IOException {
    List<Examples> groups = new ArrayList<>();
    Examples group = null;
    while (records.next()) {
      ByteBuffer bytes =
          ByteBuffer.wrap(records.bytes(), records.start(), records.end() - records.start());
      long source = bytes.getLong();
      if (group == null || group.source() != source) {
        group = new Examples(source, new LongArrayList(), new LongArrayList());
        groups.add(group);
      }
      if (group.size() < settings.examples()) {
        bytes.position(bytes.position() + Integer.BYTES);
        group.targets().add(bytes.getLong());
        while (bytes.hasRemaining()) {
          group.cues().add(bytes.getLong());
        }
      }
    }
    return groups;
  }
}
