package org.phraselab.runtime.internal.engine.extensions.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceFileTest {
  private static String tokens(String text) {
    return new SourceFile(Path.of("A.java"), "A.java", text).tokens();
  }

  @Test
  void commentsAndLayoutDoNotCount() {
    assertThat(tokens("/** It's. */\nint f( int a ) { // \"\n  return a + 1; }"))
        .isEqualTo(tokens("int f(int a){return a + 1;}"));
  }

  @Test
  void whatLooksLikeThemInALiteralDoes() {
    assertThat(
            Stream.of(
                    "s = \"a // b\";",
                    "s = \"a // c\";",
                    "s = \"a  // b\";",
                    "s = \"\\\" /* b */\";",
                    "s = \"\\\" /* c */\";",
                    "c = '\"'; s = \"//b\";",
                    "c = '\"'; s = \"//c\";",
                    "s = \"\"\"\n \" // b\"\"\";",
                    "s = \"\"\"\n \" // c\"\"\";",
                    "// \\" + "u000a i++;",
                    "// \\" + "u000a i--;",
                    "i = a+ +b;",
                    "i = a++b;")
                .map(SourceFileTest::tokens))
        .doesNotHaveDuplicates();
  }
}
