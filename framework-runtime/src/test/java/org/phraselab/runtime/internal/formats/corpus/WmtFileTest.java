package org.phraselab.runtime.internal.formats.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

class WmtFileTest {
  private static final String SOURCE =
      """
      <srcset setid="t" srclang="any">
      <doc sysid="ref" docid="d1" genre="news"><p>
      <seg id="1">eins &amp; zwei</seg>
      <seg id="2"> 1 < 2 & drei </seg></p></doc>
      <DOC docid=d2><seg id=1>vier
      fünf</seg></DOC>
      </srcset>
      """;
  private static final String REFERENCES =
      """
      <refset setid="t" trglang="en">
      <doc sysid="A" docid="d2"><seg id="1">a3</seg></doc>
      <doc sysid="A" docid="d1"><seg id="1">it&apos;s &#x61;1</seg><seg id="2">&amp;lt;</seg></doc>
      <doc sysid="B" docid="d1"><seg id="1">b1</seg><seg id="2">b2</seg></doc>
      <doc sysid="B" docid="d2"><seg id="1">b3</seg></doc>
      </refset>
      """;
  private static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <dataset id="t"><collection id="general">
      <!-- <doc id="old"><src><seg id="1">gone</seg></src></doc> -->
      <doc id="suite" testsuite="x"><src lang="de"><p><seg id="1">weg</seg></p></src></doc>
      <doc id="d1" origlang="de">
        <src lang="de"><p><seg id="1">eins &amp; zwei</seg><seg id="2"><![CDATA[1 < 2 & drei]]></seg></p></src>
        <ref lang="en" translator="A"><p><seg id="1">it's a1</seg><seg id="2">&amp;lt;</seg></p></ref>
        <ref lang="en" translator="B"><p><seg id="1">b1</seg><seg id="2">b2</seg></p></ref>
        <hyp lang="en" system="S"><p><seg id="1">h1</seg><seg id="2">h2</seg></p></hyp>
      </doc>
      <doc id="d2" origlang="de">
        <src lang="de"><p><seg id="1">vier fünf</seg><seg id="2">unübersetzt</seg></p></src>
        <ref lang="en" translator="B"><p><seg id="1">b3</seg><seg id="2"/></p></ref>
        <ref lang="en" translator="A"><p><seg id="1">a3</seg></p></ref>
      </doc>
      </collection></dataset>
      """;

  private final ParallelReader reader =
      new ParallelReader(TextReader.standard(), (lines, pairs) -> {});

  @TempDir Path folder;

  @Test
  void sgmlAndXmlGiveSegmentsReferencesAndDocuments() throws IOException {
    for (HeldOutText text : List.of(read(SOURCE, REFERENCES), read(XML, XML), readOne(XML))) {
      assertThat(text.source()).containsExactly("eins & zwei", "1 < 2 & drei", "vier fünf");
      assertThat(text.references())
          .containsExactly(List.of("it's a1", "&lt;", "a3"), List.of("b1", "b2", "b3"));
      assertThat(text.sentences())
          .map(sentence -> sentence.labels().get("document"))
          .containsExactly("d1", "d1", "d2");
    }
  }

  @Test
  void textWithOtherTagsStaysText() throws IOException {
    String text = "<doc id=\"1\">\n<b>bold</b>\n";
    assertThat(read(text, text).source()).containsExactly("<doc id=\"1\">", "<b>bold</b>");
  }

  @Test
  void aBlankLastLineOnOneSideIsIgnored() throws IOException {
    assertThat(read("a\n\n", "x\n").source()).containsExactly("a");
    assertThat(read("a\n", "x\n \n").references()).containsExactly(List.of("x"));
    refused("a\n\nb\n", "x\n", "has 3 lines");
  }

  @Test
  void damageAndDoubtAreRefused() {
    refused(SOURCE.replace("zwei</seg>", "zwei"), REFERENCES, "line 3: this <seg> is not closed");
    refused(SOURCE.replace("</srcset>", ""), REFERENCES, "ends before </srcset>");
    refused(REFERENCES, SOURCE, "several systems or translators: A, B");
    refused("a b\n", "x y\tx z\n", "target = [first, second]");
    refused(XML, XML.replace("en\" translator=\"B", "fr\" translator=\"B"), "languages: en, fr");
    assertThatThrownBy(() -> readOne(SOURCE)).hasMessageContaining("one language only");
  }

  private void refused(String source, String target, String problem) {
    assertThatThrownBy(() -> read(source, target))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  private HeldOutText read(String source, String target) throws IOException {
    return reader.readHeldOut(
        new CorpusFiles(
            file("source", source), file("target", target), List.of(), AnnotationFiles.none()));
  }

  private HeldOutText readOne(String both) throws IOException {
    return reader.readHeldOut(
        new CorpusFiles(List.of(), List.of(), file("both", both), AnnotationFiles.none()));
  }

  private List<InputFile> file(String name, String text) throws IOException {
    return List.of(
        new InputFile(Files.writeString(folder.resolve(name), text), name, Optional.empty()));
  }
}
