package org.phraselab.runtime.internal.lab.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;

class RecordStoreTest {
  @TempDir Path folder;
  private RecordStore store;
  private Drafts drafts;

  @BeforeEach
  void openWorkspace() {
    store = new RecordStore(folder.resolve("workspace"));
    drafts = new Drafts(folder.resolve("workspace")).test("test", Drafts.sentences(5, 1));
  }

  @Test
  void aRecordReadsBackAsItWasWritten() {
    List<String> lines = List.of("grün 日本語 😀 <s> |||", "", "a b");
    StoredRun saved = drafts.test("test", lines).save("baseline", 1, 0);

    StoredRun read = store.resolveOne(saved.id());
    TestResult test = read.tests().get(0);
    assertThat(read.run()).isEqualTo(saved.run());
    assertThat(read.tests()).isEqualTo(saved.tests());
    assertThat(read.run().weights().keySet()).containsExactly("lm", "distance");
    assertThat(read.translations(test)).isEqualTo(lines);
    assertThat(read.references(test)).containsExactly(lines);
    assertThat(read.config().getInt("search.size")).isEqualTo(100);
    assertThat(read.folder().resolve("record.json")).content().startsWith("{\n  \"format\": 1,");
    assertThat(read.folder().resolve("scores.tsv")).content().contains("test\tbleu\t100.0000\t");
  }

  @Test
  void theSameRunAgainRenewsAndMendsItsRecord() throws IOException {
    StoredRun first = drafts.save("baseline", 1, 0.2);
    TestResult test = first.tests().get(0);
    List<String> translations = first.translations(test);
    Files.delete(first.translationFile(test));

    StoredRun second = drafts.later().save("baseline", 1, 0.2);

    assertThat(second.id()).isEqualTo(first.id());
    assertThat(store.list()).singleElement().extracting(StoredRun::run).isEqualTo(second.run());
    assertThat(second.translations(test)).isEqualTo(translations);
    try (Stream<Path> entries = Files.list(store.root())) {
      assertThat(entries).containsExactly(second.folder());
    }
  }

  @Test
  void aNameMeansTheRunsOfTheLatestCallThatHadIt() {
    drafts.save("baseline", 1, 0.1);
    StoredRun old = drafts.save("old", 1, 0.1);
    drafts.later().config("a = 2");
    List<String> latest =
        Stream.of(
                drafts.save("baseline", 2, 0.1),
                drafts.save("baseline", 1, 0.1),
                drafts.save("new", 1, 0.1))
            .map(StoredRun::id)
            .toList();
    StoredRun other = drafts.later().experiment("other").save("baseline", 1, 0.1);

    assertThat(ids("study")).isEqualTo(latest);
    assertThat(ids("study/baseline")).isEqualTo(latest.subList(0, 2));
    assertThat(ids("study/old")).containsExactly(old.id());
    assertThat(store.latest()).extracting(StoredRun::id).containsExactly(other.id());
    assertThatThrownBy(() -> ids("study/nwe")).hasMessageContaining("study/new");
  }

  @Test
  void aPrefixMustBeUnique() {
    List<String> all = LongStream.range(0, 17).mapToObj(s -> drafts.save("v", s, 0).id()).toList();
    String shared =
        all.stream()
            .map(id -> id.substring(0, 1))
            .filter(digit -> all.stream().filter(id -> id.startsWith(digit)).count() > 1)
            .findFirst()
            .orElseThrow();

    assertThat(ids(all.get(3).substring(0, 8))).containsExactly(all.get(3));
    assertThatThrownBy(() -> ids(shared)).hasMessageContaining("Give more of the id");
  }

  @Test
  void aRecordOpensWhereverItIsMoved() throws IOException {
    StoredRun saved = drafts.save("baseline", 1, 0.1);
    Path moved = Files.move(saved.folder(), folder.resolve("from a colleague"));

    StoredRun read = store.resolveOne(moved.toString());
    assertThat(read.id()).isEqualTo(saved.id());
    assertThat(read.translationFile(read.tests().get(0))).startsWith(moved);
  }

  @Test
  void aNewerFormatIsRefusedAndLeftOutOfTheList() throws IOException {
    StoredRun saved = drafts.save("baseline", 1, 0.1);
    Files.writeString(saved.folder().resolve("record.json"), "{\"format\": 2, \"run\": []}");

    assertThat(store.list()).isEmpty();
    for (String name : List.of(saved.id(), saved.id().substring(0, 5))) {
      assertThatThrownBy(() -> ids(name))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("format 2", "newer Phraselab");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"format\": 1",
        "{\"format\": 1}",
        "[]",
        "{\"format\":1,\"id\":\"a\",\"run\":null,\"tests\":[]}"
      })
  void aDamagedManifestIsRefusedByName(String content) throws IOException {
    StoredRun saved = drafts.save("baseline", 1, 0.1);
    Files.writeString(saved.folder().resolve("record.json"), content);

    assertThatThrownBy(() -> ids(saved.id()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("record.json", saved.id());
  }

  @Test
  void aNameOfAnyLengthIsReadAgain() {
    Map<String, Double> figures = Map.of("w".repeat(60_000), 1.0);
    String id = drafts.figures(figures).save("baseline", 1, 0).id();

    assertThat(store.resolveOne(id).run().figures()).isEqualTo(figures);
  }

  @Test
  void aCutOffFileIsNoticed() throws IOException {
    StoredRun saved = drafts.save("baseline", 1, 0.1);
    TestResult test = saved.tests().get(0);
    Files.writeString(saved.translationFile(test), "one line\n");

    assertThatThrownBy(() -> saved.translations(test))
        .hasMessageContaining("1 lines in place of 5");
  }

  @Test
  void noNameLeadsOutsideTheRecord() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "1\n2\n3\n4\n5\n");
    StoredRun saved = drafts.test("../../../..", Drafts.sentences(5, 1)).save("../..", 1, 0.1);
    TestResult test = saved.tests().get(0);
    assertThat(saved.translationFile(test)).startsWith(saved.folder());

    Files.delete(saved.translationFile(test));
    Files.createSymbolicLink(saved.translationFile(test), outside);
    assertThatThrownBy(() -> saved.translations(test)).hasMessageContaining("outside the record");
    assertThatThrownBy(() -> saved.attachment("../../../outside"))
        .hasMessageContaining("outside the record");
    assertThatThrownBy(() -> drafts.attachments(Map.of("../up", outside)).save("v", 1, 0))
        .hasMessageContaining("outside the record");
  }

  @Test
  void aRecordsConfigCanIncludeNothing() throws IOException {
    Path other = Files.writeString(folder.resolve("other.conf"), "a = 1");
    StoredRun saved = drafts.config("include file(\"" + other + "\")").save("baseline", 1, 0);

    assertThatThrownBy(saved::config).hasMessageContaining("must stand alone");
  }

  private List<String> ids(String name) {
    return store.resolve(name).stream().map(StoredRun::id).toList();
  }
}
