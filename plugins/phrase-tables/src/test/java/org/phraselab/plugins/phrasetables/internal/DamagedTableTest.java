package org.phraselab.plugins.phrasetables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArrayStore;
import org.phraselab.testsupport.AlignedCorpora;

class DamagedTableTest {
  private static final TableInput INPUT = Tables.input(3, AlignedCorpora.random(1, 30, 3));

  @TempDir Path root;

  @Test
  void aDamagedStoredTableIsRefusedOrReadsAsBefore() throws IOException {
    Tables tables = new Tables(root);
    PhraseTableStore store = tables.stored(1, 1 << 20);
    Path folder = tables.build(store, INPUT);
    List<String> intact = readAll(store.open(folder));

    fuzz(store, folder, "pairs.bin", read -> assertThat(read).isEqualTo(intact));
  }

  @Test
  void damageThatChangesWhatASuffixArrayGivesBreaksItsChecksum() throws IOException {
    PhraseTableStore store =
        new SuffixArrayStore(new SuffixArrayStore.Settings(20, 50), Workers.of(1));
    Path folder = new Tables(root).build(store, INPUT);
    List<String> intact = readAll(store.open(folder));
    Path index = folder.resolve("index.bin");
    ArrayFile.open(index, "indexed-corpus", 1).verify();
    AtomicInteger changed = new AtomicInteger();

    // Lookups do not read the whole index, so finding this is left to the checksums.
    fuzz(
        store,
        folder,
        "index.bin",
        read -> {
          if (!read.equals(intact)) {
            changed.incrementAndGet();
            assertThatThrownBy(() -> ArrayFile.open(index, "indexed-corpus", 1).verify())
                .hasMessageContainingAll("index.bin", "checksum");
          }
        });

    assertThat(intact).isNotEmpty();
    assertThat(changed).hasPositiveValue();
  }

  private static void fuzz(
      PhraseTableStore store, Path folder, String name, Consumer<List<String>> check)
      throws IOException {
    Path file = folder.resolve(name);
    byte[] intact = Files.readAllBytes(file);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes =
          Arrays.copyOf(
              intact, trial % 20 == 0 ? 1 + random.nextInt(intact.length) : intact.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Files.delete(file);
      Files.write(file, bytes);
      try {
        check.accept(readAll(store.open(folder)));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private static List<String> readAll(PhraseTable table) {
    List<String> read = new ArrayList<>();
    Consumer<PhrasePair> reader = pair -> read.add(pair + " " + pair.links() + " " + pair.count());
    for (int word = 0; word < 3; word++) {
      Phrase source = Phrase.of(table.sourceVocabulary(), List.of("s" + word, "s0"));
      table.lookup(source.slice(0, 1)).forEach(reader);
      table.lookup(source).forEach(reader);
    }
    table.size().ifPresent(size -> table.forEach(0, size, reader));
    return read;
  }
}
