package org.trophos.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final int SIZE = 3_000_000;

  @TempDir Path folder;

  /** Saves a file of one letter after another for ever, and says when it is in the middle. */
  static final class Saver {
    private Saver() {}

    public static void main(String[] arguments) throws Exception {
      for (int round = 0; ; round++) {
        byte[] half =
            String.valueOf((char) ('a' + round % 26))
                .repeat(SIZE / 2)
                .getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(
            Path.of(arguments[0]),
            stream -> {
              stream.write(half);
              System.out.println();
              stream.write(half);
            });
      }
    }
  }

  @Test
  void aKilledSaveLeavesTheOldFileOrTheNew() throws Exception {
    Path file = Files.writeString(folder.resolve("model.toml"), "z".repeat(SIZE));
    Random random = new Random(3);
    Set<Character> seen = new HashSet<>();
    for (int kill = 0; kill < 30; kill++) {
      Process saver =
          new ProcessBuilder(
                  ProcessHandle.current().info().command().orElseThrow(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  Path.of(
                          AtomicFile.class
                              .getProtectionDomain()
                              .getCodeSource()
                              .getLocation()
                              .toURI())
                      + File.pathSeparator
                      + Path.of(
                          Saver.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
                  Saver.class.getName(),
                  file.toString())
              .start();
      int rounds = 1 + random.nextInt(4);
      assertEquals(rounds, saver.getInputStream().readNBytes(rounds).length);
      LockSupport.parkNanos(random.nextInt(3) * (long) random.nextInt(5_000_000));
      saver.destroyForcibly().waitFor();
      String text = Files.readString(file);
      assertTrue(text.equals(text.substring(0, 1).repeat(SIZE)), "torn at kill " + kill);
      seen.add(text.charAt(0));
    }
    assertTrue(seen.size() > 1, "some saves ended");
    assertTrue(names().size() > 1, "some kills came in the middle of a save");
  }

  @Test
  void aFullDiskLeavesTheFileAndNoScratch() throws Exception {
    Path file = Files.writeString(folder.resolve("model.toml"), "old");
    StorageException refusal =
        assertThrows(
            StorageException.class,
            () ->
                AtomicFile.write(
                    file,
                    stream -> {
                      stream.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }));
    assertTrue(refusal.getMessage().matches(".*model.toml: nothing was written.*No space left.*"));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("model.toml"), names());
  }

  /** The two refusals are those that Java gives on Windows, for a held target and a held source. */
  @Test
  void aFileThatIsHeldForAMomentIsSaved() throws Exception {
    Path file = folder.resolve("model.toml");
    Deque<IOException> refusals =
        new ArrayDeque<>(
            List.of(
                new AccessDeniedException("model.toml"),
                new FileSystemException("model.toml", null, "used by another process")));
    AtomicFile.retry(
        file,
        () -> {
          if (!refusals.isEmpty()) {
            throw refusals.remove();
          }
          Files.writeString(file, "new");
        });
    assertEquals("new", Files.readString(file));
  }

  @Test
  void aFileThatStaysHeldIsReportedAsSuch() {
    Path file = folder.resolve("model.toml");
    AtomicFile.Attempt held =
        () -> {
          throw new AccessDeniedException("model.toml");
        };
    String message =
        assertThrows(StorageException.class, () -> AtomicFile.retry(file, held)).getMessage();
    assertTrue(message.matches(".*model.toml: nothing was written.*another program.*"), message);
    assertThrows(NoSuchFileException.class, () -> AtomicFile.rename(folder.resolve("gone"), file));
  }

  @Test
  void aReadOnlyFileIsLeftAlone() throws Exception {
    Path file = Files.writeString(folder.resolve("model.toml"), "old");
    assertTrue(file.toFile().setWritable(false, false));
    assertTrue(
        assertThrows(StorageException.class, () -> AtomicFile.write(file, "new"))
            .getMessage()
            .contains("read-only"));
    assertEquals("old", Files.readString(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndPermissionsSurvive() throws Exception {
    Path file = Files.writeString(folder.resolve("model.toml"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.toml"), file);
    AtomicFile.write(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void whatAKilledSaveLeftIsClearedLater() throws Exception {
    Files.setLastModifiedTime(
        Files.createFile(AtomicFile.scratchIn(folder)), FileTime.fromMillis(0));
    AtomicFile.write(folder.resolve("model.toml"), "new");
    assertEquals(List.of("model.toml"), names());
  }

  private List<String> names() {
    return List.of(folder.toFile().list());
  }
}
