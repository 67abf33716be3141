package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;

class LmCommandsTest {
  private static final String TEXT = "ein grüner hund\nein hund <s> bellt\n| ein hund\n";
  private static final String QUESTIONS = "ein hund\n\nein hund <s> katze\n";

  @TempDir Path folder;
  private Path text;
  private Path model;

  @BeforeEach
  void writeText() throws IOException {
    text = Files.writeString(folder.resolve("text"), TEXT);
    model = folder.resolve("new folder/model");
  }

  private static Outcome query(String flag, Path file) {
    return InProcess.pipe(QUESTIONS, "lm", "query", flag, file);
  }

  @Test
  void aUnigramModelGivesTheScoresWorkedOutByHand() throws IOException {
    Files.writeString(text, "a a\n");
    InProcess.run("lm", "train", "--text", text, "--order", 1, "--model", model).succeeded();

    // Discounts of 1 and 0.5 leave half for a, the end and unknown words: 1/2, 1/3 and 1/6.
    assertThat(InProcess.pipe("a\n\nb a\n", "lm", "query", "--model", model).succeeded().lines())
        .map(line -> Math.round(Math.pow(10, -Double.parseDouble(line))))
        .containsExactly(2 * 3L, 3L, 6 * 2 * 3L);
  }

  @Test
  void bothFormsOfAModelAnswerAlikeAndTinyTextGetsANotice() {
    Path arpa = folder.resolve("model.arpa.gz");
    Outcome trained =
        InProcess.run("lm", "train", "--text", text, "--model", model, "--arpa", arpa);

    assertThat(trained.succeeded().err()).contains("fallback discounts");
    assertThat(query("--arpa", arpa).succeeded().lines())
        .hasSize(3)
        .isEqualTo(query("--model", model).lines());
  }

  @Test
  void irstlmsIntermediateFormIsCompletedAndItsOtherFormsAreNamed() throws IOException {
    String arpa =
        "\\data\\\nngram 1=3\nngram 2=1\n\\1-grams:\n-1 <s> -1\n-1 </s>\n-1 <unk>\n\\2-grams:\n-1 <s> </s>\n\\end\\\n";
    // 0.1 of its own, and 0.1 times 0.1 by backing off.
    assertThat(query("--arpa", Files.writeString(text, "iARPA\n\n" + arpa)).lines().get(1))
        .isEqualTo("-0.958607");
    query("--arpa", Files.writeString(text, "qARPA 2 256 256\n" + arpa))
        .refused("quantized IRSTLM");
    query("--arpa", Files.writeString(text, "blmt 2 3 1\n\0\0\0")).refused("binary IRSTLM");
    query("--model", Files.writeString(text, "Qblmt 2 3 1\n\0\0\0")).refused("quantized, binary");
  }

  @Test
  void aChangedBitInAModelIsRefused() throws IOException {
    InProcess.run("lm", "train", "--text", text, "--model", model).succeeded();
    byte[] bytes = Files.readAllBytes(model);
    bytes[200] ^= 1;
    query("--model", Files.write(model, bytes)).refused(model + " is damaged", "checksum");
  }

  @Test
  void untidyTextGivesTheSameModel() throws IOException {
    String untidy = TEXT.strip().replace(" ", " \u00a0\t").replace("\n", " \r\n");
    Path other = folder.resolve("other");
    InProcess.run("lm", "train", "--text", text, "--model", model).succeeded();
    Files.writeString(text, untidy, UTF_16);
    InProcess.run("lm", "train", "--text", text, "--model", other, "--threads", 1).succeeded();

    assertThat(other).hasSameBinaryContentAs(model);
  }

  @Test
  void aFailureLeavesTheOldModelAndNoLitter() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "kept");
    Files.writeString(text, "");

    InProcess.run("lm", "train", "--text", text, "--model", old).refused(text.toString());
    assertThat(old).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "text");
  }

  @Test
  void mistakesInTheCallAreRefused() {
    InProcess.run("lm", "train", "--text", text).refused("--model FILE or --arpa FILE");
    InProcess.run("lm", "train", "--text", text, "--order", 0, "--model", model).refused("--order");
    InProcess.run("lm", "train", "--text", text, "--arpa", text).refused("input and output");
    InProcess.run("lm", "train", "--text", text, "--arpa", folder).refused("is a folder");
    InProcess.run("lm", "query").refused("either --model FILE or --arpa FILE");
    query("--model", text).refused("not a Phraselab language-model file");
    query("--arpa", text).refused("not an ARPA language model");
  }

  @Test
  void cutOffFilesAreRefused() throws IOException {
    Path arpa = folder.resolve("model.arpa");
    InProcess.run("lm", "train", "--text", text, "--model", model, "--arpa", arpa).succeeded();
    for (Path file : new Path[] {model, arpa}) {
      byte[] bytes = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    }

    query("--model", model).refused(model.toString(), "cut off");
    query("--arpa", arpa).refused(arpa + ", line ");
  }
}
