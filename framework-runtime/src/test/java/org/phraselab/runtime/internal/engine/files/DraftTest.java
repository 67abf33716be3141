package org.phraselab.runtime.internal.engine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteKeepsTheEarlierFileAndNamesIt() throws IOException {
    Path file = Files.writeString(folder.resolve("page.html"), "earlier");
    Draft.Content failing =
        draft -> {
          Files.writeString(draft, "half");
          throw new IOException("File too large");
        };

    assertThatThrownBy(() -> Draft.write(file, failing))
        .hasMessageContainingAll("page.html", "too large");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @Test
  void aReplacedFileKeepsItsLinkAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    Draft.write(link, draft -> Files.writeString(draft, "later"));

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("later");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void theDraftOfAKilledProcessIsRemovedButNotThatOfALiveOne() throws IOException {
    try (Draft live = Draft.ofFile(folder.resolve("live"))) {
      Path room = live.path().getParent().getParent();
      Path left = room.resolveSibling(room.getFileName() + "-killed");
      FileTrees.copy(room, left);

      Draft.write(folder.resolve("next"), draft -> Files.writeString(draft, "text"));

      assertThat(left).doesNotExist();
      live.publish();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("live", "next");
  }

  @Test
  void dotsAfterALinkLeadWhereTheSystemGoes() throws IOException {
    Path deep = Files.createDirectories(folder.toRealPath().resolve("far/deep"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), deep);

    assertThat(UserPaths.absolute(link.resolve("../file"))).isEqualTo(deep.resolveSibling("file"));
    assertThat(UserPaths.absolute(link.resolve("./x/../file"))).isEqualTo(link.resolve("file"));
  }
}
