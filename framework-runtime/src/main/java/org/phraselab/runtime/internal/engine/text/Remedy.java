package org.phraselab.runtime.internal.engine.text;

/** How the user can tell a reader about a file's encoding, in the words of its messages. */
public enum Remedy {
  /** The reader takes its settings from a config. */
  KEYS("set text.encoding", "set text.replace-invalid = true to replace such bytes"),
  /** It takes them from the command line. */
  FLAGS("name the encoding with --encoding", "give --replace-invalid to replace such bytes"),
  /** It has no settings. */
  NONE("convert the file to UTF-8", "remove such bytes");

  final String forEncoding;
  final String forStrayBytes;

  Remedy(String forEncoding, String forStrayBytes) {
    this.forEncoding = forEncoding;
    this.forStrayBytes = forStrayBytes;
  }
}
