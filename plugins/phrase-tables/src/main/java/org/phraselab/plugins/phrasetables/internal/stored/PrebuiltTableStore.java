package org.phraselab.plugins.phrasetables.internal.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.format.MappedTable;

/** Brings a table that was built elsewhere into an experiment. */
@Extension
@ExtensionType(
    name = "prebuilt",
    summary = "A binary table that 'extract --format phraselab' wrote.")
public final class PrebuiltTableStore implements PhraseTableStore {
  private final Settings settings;

  /** The settings. */
  public record Settings(
      @Setting(doc = "The file pairs.bin that extract wrote.") Path path,
      @Setting(
              byDefault = "20",
              min = 0,
              doc = "How many translations of a phrase the decoder keeps; 0 keeps all.")
          int limit) {}

  public PrebuiltTableStore(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Set<TableInput.Part> learnsFrom() {
    return Set.of();
  }

  @Override
  public int limit() {
    return settings.limit();
  }

  @Override
  public void build(TableInput input, Path folder) throws IOException {
    // Read once in full, so that damage shows now and the error names the user's file.
    MappedTable table = new MappedTable(settings.path());
    table.verify();
    table.forEach(0, table.size().orElseThrow(), pair -> {});
    Files.copy(settings.path(), MappedTable.fileIn(folder));
  }

  @Override
  public PhraseTable open(Path folder) throws IOException {
    return new MappedTable(MappedTable.fileIn(folder));
  }
}
