package org.phraselab.plugins.text.internal.tokens;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Tokenizer;

/** Takes the tokens that the text already has. */
@Extension
@ExtensionType(name = "whitespace", summary = "Keeps the tokens of text that is already tokenized.")
public final class WhitespaceTokenizer implements Tokenizer {
  @Override
  public List<String> tokenize(String line) {
    return Tokens.split(line);
  }

  @Override
  public boolean expectsTokenizedText() {
    return true;
  }
}
