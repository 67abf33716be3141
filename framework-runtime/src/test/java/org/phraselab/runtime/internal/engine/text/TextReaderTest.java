package org.phraselab.runtime.internal.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;

class TextReaderTest {
  private static final List<String> CLEAN = List.of("ein grüner hund", "", "größer 👍");
  private static final String TEXT = String.join("\n", CLEAN) + "\n";

  @TempDir Path folder;

  private TextReader reader = new TextReader(Optional.empty(), false);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncoding(String encoding) throws IOException {
    reader = new TextReader(Optional.of("KOI8-R"), false);
    assertThat(read(Bytes.in(encoding, "\ufeff" + TEXT))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void recognizesLatinUtf16WithoutAMark(String encoding) throws IOException {
    assertThat(read(Bytes.in(encoding, TEXT))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsAnyLineEndWithOrWithoutAFinalOne(String end) throws IOException {
    assertThat(read(String.join(end, CLEAN) + end)).isEqualTo(CLEAN);
    assertThat(read(String.join(end, CLEAN))).isEqualTo(CLEAN);
  }

  @Test
  void readsALargeFileWhoseOnlyLineEndsAreCr() throws IOException {
    assertThat(read("ein hund\r".repeat(200_000))).hasSize(200_000).containsOnly("ein hund");
  }

  @Test
  void otherBreaksDoNotEndALine() throws IOException {
    assertThat(read("ein hund\rbellt\na\u2028b\u0085c\fd\n"))
        .containsExactly("ein hund\rbellt", "a\u2028b\u0085c\fd");
  }

  @Test
  void dropsTheMarksOfJoinedFilesAndADosEndOfFile() throws IOException {
    assertThat(read("\ufeffa\n\ufeffb\r\n\u001a")).containsExactly("a", "b");
    assertThat(read("\ufeff")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void unpacksWhateverTheNameAndEveryMember(String format) throws IOException {
    byte[] member = Bytes.compressed(format, TEXT.getBytes(UTF_8));
    assertThat(read(member)).isEqualTo(CLEAN);
    assertThat(read(Bytes.join(member, member))).hasSize(2 * CLEAN.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void refusesACutOffArchive(String format) throws IOException {
    byte[] whole = Bytes.compressed(format, TEXT.repeat(100).getBytes(UTF_8));
    assertRefused(Arrays.copyOf(whole, whole.length - 9), "input, line ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"grün", "Über „Maß“ – 5 €", "À l’été, un cœur «\u00a0naïf\u00a0»", "¿Qué año?"})
  void readsWesternTextInWindows1252(String line) throws IOException {
    assertThat(read(Bytes.in("windows-1252", "plain\n" + line))).containsExactly("plain", line);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Příliš žluťoučký kůň",
    "ISO-8859-2, Mężczyzna był w mieście",
    "windows-1251, Собака лает",
    "KOI8-R, Собака лает",
    "windows-1254, Yağmur yağıyor",
    "windows-1256, كلب ينبح",
    "IBM850, grün und schön",
    "Shift_JIS, 犬が吠える",
    "GB18030, 我们喜欢音乐"
  })
  void anotherCodePageMustBeNamed(String encoding, String line) throws IOException {
    byte[] content = Bytes.in(encoding, "plain\n" + line);
    assertRefused(content, "input, line 2", "in doubt", "text.encoding");
    reader = new TextReader(Optional.of(encoding), false);
    assertThat(read(content)).containsExactly("plain", line);
    assertThat(read(TEXT)).as("the other side, in UTF-8").isEqualTo(CLEAN);
  }

  @Test
  void honoursAnXmlDeclaration() throws IOException {
    String xml = "<?xml version='1.0' encoding='ISO-8859-2'?>\n<a>kůň</a>";
    assertThat(read(Bytes.in("ISO-8859-2", xml))).endsWith("<a>kůň</a>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\377", "\200", "\303", "\0"})
  void aStrayByteIsAnErrorUnlessItIsToBeReplaced(String stray) throws IOException {
    for (String first : List.of("grün", "plain")) {
      byte[] content = Bytes.join(Bytes.in("UTF-8", first + "\n"), Bytes.raw("a" + stray + " b\n"));
      reader = new TextReader(Optional.empty(), false);
      assertRefused(content, "input, line 2", "byte 2", "replace-invalid");
      reader = new TextReader(Optional.empty(), true);
      assertThat(read(content)).containsExactly(first, "a\ufffd b");
    }
  }

  @Test
  void oneLatinByteDoesNotMakeAUtf8FileLatin() {
    byte[] latin = Bytes.raw("gr\374n\n");
    assertRefused(Bytes.join(latin, Bytes.in("UTF-8", TEXT)), "line 1", "0xFC");
    assertRefused(
        Bytes.join(latin, Bytes.in("UTF-8", "plain\n".repeat(100_000) + TEXT)),
        "line 100002",
        "line 1 is not");
  }

  @Test
  void brokenUtf16IsReportedWithItsLine() {
    assertRefused(Bytes.raw("\377\376a\0\n\0\0\334\n\0"), "input, line 2");
  }

  @Test
  void refusesAnEndlessLine() throws IOException {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            Arrays.fill(into, offset, offset + length, (byte) 'a');
            return length;
          }
        };
    try (Lines lines = reader.open(new SequenceInputStream(stream("ok\n"), endless), "pipe")) {
      assertThat(lines.next()).isEqualTo("ok");
      assertThatThrownBy(lines::next).hasMessageContainingAll("pipe, line 2", "limit of 1 MiB");
    }
  }

  @Test
  void readsALineAtTheLimitAndMarkupBeyondIt() throws IOException {
    String longest = "ü".repeat(TextReader.MAX_LINE_BYTES / 2);
    assertThat(read("a\n" + longest + "\nb").equals(List.of("a", longest, "b"))).isTrue();
    String markup = "<a>grün</a>".repeat(300_000) + "\n";
    assertThat(reader.readString(write(markup.getBytes(UTF_8))).equals(markup)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, B", "UTF-8, ein grüner hund bellt", "windows-1252, grün", "UTF-16BE, grün"})
  void deliversALineWithoutWaitingForTheNext(String encoding, String line) throws IOException {
    InputStream silent =
        new ByteArrayInputStream(Bytes.in(encoding, line + "\n")) {
          @Override
          public synchronized int read() {
            assertThat(available()).as("a read that would block").isPositive();
            return super.read();
          }

          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("a read that would block").isPositive();
            return super.read(into, offset, length);
          }
        };
    assertThat(reader.open(silent, "standard input").next()).isEqualTo(line);
  }

  @Test
  void namesAFolderAMissingFileAndABinaryFile() {
    assertThatThrownBy(() -> reader.open(folder)).hasMessageContaining(folder + " is a folder");
    assertThatThrownBy(() -> reader.open(folder.resolve("gone")))
        .hasMessageContaining("gone: no such file");
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertRefused(noise, "input is a binary file");
    assertRefused(Bytes.raw("PK\3\4 and so on"), "input is a binary file", "zip");
  }

  @Test
  void aGzipFileIsReadWholeOrRefused() throws IOException {
    byte[] member = Bytes.compressed("gz", TEXT.getBytes(UTF_8));
    for (int cut = 1; cut < member.length; cut++) {
      assertRefused(Bytes.join(member, Arrays.copyOf(member, cut)), "input, line ");
    }
    assertRefused(Bytes.join(member, new byte[8], member), "input, line ", "damaged");
    assertRefused(Bytes.join(member, Bytes.raw("more text\n")), "input, line ", "damaged");
    assertThat(read(Bytes.compressed("gz", member))).as("compressed twice").isEqualTo(CLEAN);
  }

  @Test
  void namesATarArchive() throws IOException {
    byte[] tar = new byte[1024];
    System.arraycopy(Bytes.raw("ustar\0"), 0, tar, 257, 6);
    assertRefused(Bytes.compressed("gz", tar), "input is a tar archive");
  }

  @Test
  void readsXzWithALargeDictionary() throws IOException {
    byte[] xz = Bytes.compressed("xz", TEXT.getBytes(UTF_8));
    xz[16] = 32; // The block header's code for 256 MiB. Its checksum follows.
    CRC32 checksum = new CRC32();
    checksum.update(xz, 12, 8);
    ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
    assertThat(read(xz)).isEqualTo(CLEAN);
  }

  @Test
  void aZipOfOneTextIsThatTextAndOneOfSeveralOffersThem() throws IOException {
    assertThat(read(Bytes.zip("README", "notes", "a.de", TEXT, "__MACOSX/._a.de", "")))
        .isEqualTo(CLEAN);
    byte[] two = Bytes.zip("a.de", "ja", "a.en", "yes");
    assertRefused(two, "several files (a.de, a.en)");
    try (Lines archive = reader.open(new ByteArrayInputStream(two), "pipe");
        Lines english = archive.member("a.en")) {
      assertThat(english.next()).isEqualTo("yes");
    }
    assertRefused(Bytes.zip("[Content_Types].xml", "", "xl/a.xml", ""), "office document", "CSV");
  }

  @Test
  void aZipMemberWithAChangedByteIsRefused() throws IOException {
    byte[] zip = Bytes.zip("a.de", "ein hund\n");
    zip[new String(zip, ISO_8859_1).indexOf("hund")] = 'm';
    assertRefused(zip, "input (a.de)", "wrong checksum");
  }

  @Test
  void readsEveryByteOfLatin1AndTheEncodingsThatItSuggests() throws IOException {
    reader = new TextReader(Optional.of("latin-1"), false);
    assertThat(read(Bytes.raw("a\201 gr\374n"))).containsExactly("a\u0081 grün");
    reader = new TextReader(Optional.of("ISO-8859-8-I"), false);
    assertThat(read(Bytes.in("ISO-8859-8", "שלום"))).containsExactly("שלום");
  }

  @Test
  void refusesAnUnknownEncoding() {
    assertThatThrownBy(() -> new TextReader(Optional.of("klingon"), false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'klingon'");
  }

  private void assertRefused(byte[] content, String... parts) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private List<String> read(byte[] content) throws IOException {
    return reader.readAll(write(content));
  }

  private Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("input"), content);
  }
}
