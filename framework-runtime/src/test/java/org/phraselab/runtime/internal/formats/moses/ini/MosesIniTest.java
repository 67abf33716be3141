package org.phraselab.runtime.internal.formats.moses.ini;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.text.TextReader;

class MosesIniTest {
  private static final String INI =
      """
      [input-factors]
      0
      [mapping]
      0 T 0
      [distortion-limit]
      6
      [feature]
      WordPenalty
      PhraseDictionaryMemory name=TM0 num-features=2 path=table input-factor=0 table-limit=30
      LexicalReordering num-features=3 type=wbe-msd-backward-fe-allff path=order
      KENLM name=LM0 factor=0 path=lm order=5
      [weight]
      WordPenalty0= -1
      TM0= 0.2 3e-1
      LexicalReordering0= 1 2 3
      LM0= 0.5
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    for (String name : List.of("table", "order.gz", "lm", "my lm", "compact.minlexr")) {
      Files.writeString(folder.resolve(name), "");
    }
    Files.writeString(folder.resolve("lm.bin"), "mmap lm http://");
  }

  private Config read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("moses.ini"), text));
  }

  private static Config read(Path file) throws IOException {
    return MosesIni.read(file, TextReader.standard()).config();
  }

  @Test
  void featuresKeepTheirNamesAndWeights() throws IOException {
    Config config = read(INI);

    assertThat(config.getObject("features").keySet())
        .containsExactlyInAnyOrder("WordPenalty0", "TM0", "LexicalReordering0", "LM0");
    assertThat(config.getDoubleList("features.TM0.weights")).containsExactly(0.2, 0.3);
    assertThat(config.getInt("features.LexicalReordering0.first")).isEqualTo(2);
    assertThat(config.getInt("phrase-table.limit")).isEqualTo(30);
    assertThat(config.getConfigList("phrase-table.reordering").get(0).getString("path"))
        .isEqualTo(folder.resolve("order.gz").toString());
  }

  @Test
  void untidyFilesGiveTheSameConfig() throws IOException {
    Config expected = read(INI);
    Files.writeString(folder.resolve("weights"), "# tuned\nLM0= 0.5\n");
    for (String untidy :
        List.of(
            INI.replace("\n", " \r\n\r\n").replace(" ", "\t "),
            "### MOSES CONFIG FILE ###\n" + INI.replace("6\n", "6 # words\n"),
            INI.replace("path=lm", "lazyken=0 path=" + folder.resolve("lm")),
            INI.replace("0.5\n", "0.5#note\n").replace("[weight]", "[weight] as tuned"),
            INI.replace("LM0= 0.5", "LM0= 9\nLM0= 0.5"),
            INI
                + "[drop-unknown]\n[minimum-bayes-risk]\n[stack]\n[mark-unknown]\nn\n[mbr-scale]\n2\n",
            INI.replace("KENLM", "SRILM").replace("0 T 0", "T 0"),
            INI.replace("LM0= 0.5", "[weight-file]\nweights"),
            INI.replace("backward-fe-allff", "fe-unidirectional"),
            INI + "[threads]\n8\n[v]\n0\n[drop-unknown]\nfalse\n[inputtype]\n0\n")) {
      assertThat(read(untidy)).isEqualTo(expected);
    }
    assertThat(read(Files.writeString(folder.resolve("wide.ini"), INI, UTF_16)))
        .isEqualTo(expected);
  }

  @Test
  void minimumBayesRiskScalesAsInMoses() throws IOException {
    String ini = INI + "[minimum-bayes-risk]\ny\n";
    assertThat(read(ini).getDouble("decision.scale")).isEqualTo(1);
    assertThat(read(ini + "[mbr-scale]\n0.1\n").getDouble("decision.scale")).isEqualTo(0.1);
  }

  @Test
  void aPathMayHoldSpaces() throws IOException {
    assertThat(read(INI.replace("path=lm", "path=my lm")).getString("features.LM0.arpa"))
        .endsWith("my lm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [v];0                                                      | type=cube-pruning
          [search-algorithm];1;[cube-pruning-pop-limit];50;[stack];9 | type=cube-pruning, pop-limit=50
          [search-algorithm];0;[beam-threshold];0                    | type=stack, threshold=0
          [stack];9                                                  | type=stack, stack-size=9
          [beam-threshold];0                                         | type=stack, threshold=0
          [stack];0;[beam-threshold];0                               | type=stack, stack-size=2147483647, threshold=0
          """)
  void searchSettingsCarryOver(String sections, String search) throws IOException {
    assertThat(read(INI + sections.replace(';', '\n')).getConfig("search"))
        .isEqualTo(ConfigFactory.parseString(search + ", distortion-limit=6"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          input-factor=0         | input-factor=0,1           | 9  | factored model
          0 T 0                  | 0 G 0                      | 4  | factored model
          [input-factors]        | [input-factors];1          | 2  | factored model
          PhraseDictionaryMemory | PhraseDictionaryCompact    | 9  | 'PhraseDictionaryCompact' is a binary
          PhraseDictionaryMemory | ProbingPT                  | 9  | 'ProbingPT' is a binary
          path=order             | path=compact               | 10 | compact.minlexr is a binary table
          path=lm                | path=lm.bin                | 11 | Name the ARPA file
          path=lm                | path=gone                  | 11 | there is no file
          [mapping]              | [non-terminals];X;[mapping]| 3  | syntax model
          [mapping]              | [search-algorithm];3;[mapping] | 4 | syntax model
          [mapping]              | [ttable-file];0 0 0 5 t;[mapping] | 3 | convert-moses-ini-to-v2.perl
          [mapping]              | [drop-unknown];1;[mapping] | 3  | '[drop-unknown]'
          KENLM                  | OpSequenceModel            | 11 | the feature 'OpSequenceModel'
          order=5                | oov-feature=1              | 11 | 'oov-feature=1'
          wbe-msd                | wbe-leftright              | 10 | 'leftright'
          num-features=3         | num-features=6             | 10 | has 3 scores
          TM0= 0.2 3e-1          | TM0= 0.2                   | 14 | 2 scores, but 1 weights
          LM0= 0.5               | LM0= 0,5                   | 16 | '0,5' is not a number
          LM0= 0.5               | LM1= 0.5                   | 11 | 'LM0' has no weights
          LM0= 0.5               | LM0= 0.5;LM1= 0.5          | 17 | no feature is named 'LM1'
          LM0= 0.5               | LM0= 0.5;TM0_news= 1       | 17 | weighs a sparse score of a table
          [input-factors]        | a sentence                 | 1  | Name a moses.ini file
          """)
  void whatCannotBeHonouredIsRefusedByNameAndLine(
      String usual, String other, int line, String message) {
    assertThatThrownBy(() -> read(INI.replace(usual, other.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("moses.ini, line " + line + ":", message);
  }

  @Test
  void damagedFilesGiveAConfigOrAClearError() throws IOException {
    List<String> pieces =
        List.of("", "\n", " ", "=", "[", "]", "#", "-", "/", ".", "0", "1e999", "99999999999", "é");
    List<String> lines =
        (INI + "[stack]\n[decoding-graph-backoff]\n[weight-file]").lines().toList();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder text = new StringBuilder(INI);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length() - 1);
        if (random.nextBoolean()) {
          text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
        } else {
          String line = "\n" + lines.get(random.nextInt(lines.size()));
          text.insert(Math.max(0, text.indexOf("\n", at)), line);
        }
      }
      try {
        assertThat(read(text.toString()).hasPath("phrase-table.tables")).isTrue();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("moses.ini");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, 600);
  }
}
