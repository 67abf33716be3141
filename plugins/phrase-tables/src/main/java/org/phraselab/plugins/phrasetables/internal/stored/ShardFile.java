package org.phraselab.plugins.phrasetables.internal.stored;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Workers;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;

/** What a shard hands to the join: the records of a {@link TargetCounter}, in blocks of frames. */
record ShardFile(Path folder, Workers workers) {
  private static final String FILE = "shard.bin";
  private static final String KIND = "phrase-table-shard";
  private static final int VERSION = 1;

  void write(RecordSorter byTarget) throws IOException {
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      ArrayOutput blocks = file.append("blocks");
      ArrayOutput starts = file.append("starts");
      starts.addLong(0);
      workers.inOrder(
          byTarget.finish(),
          (part, worker) -> {
            Packer block = new Packer();
            new TargetCounter(record -> block.frame(record.bytes(), 0, record.size()))
                .count(new KeyGroups(byTarget.read(part)));
            return block;
          },
          block -> {
            blocks.addBytes(block.bytes(), 0, block.size());
            starts.addLong(blocks.bytes());
          });
      file.finish();
    }
  }

  void readInto(RecordSorter bySource) throws IOException {
    ArrayFile file = ArrayFile.open(folder.resolve(FILE), KIND, VERSION);
    MappedArray blocks = file.array("blocks");
    MappedArray starts = file.array("starts");
    workers.run(
        (int) (starts.bytes() / Long.BYTES) - 1,
        (block, worker) -> {
          long start = starts.getLong(block);
          long end = starts.getLong(block + 1L);
          if (start < 0 || end < start || end > blocks.bytes()) {
            throw file.damaged("block " + block + " lies outside it");
          }
          byte[] bytes = new byte[Math.toIntExact(end - start)];
          blocks.getBytes(start, bytes, 0, bytes.length);
          for (Unpacker records = new Unpacker(bytes, 0, bytes.length); records.hasMore(); ) {
            Unpacker record = records.frame();
            bySource.add(worker, bytes, record.position(), record.end());
          }
        });
  }
}
