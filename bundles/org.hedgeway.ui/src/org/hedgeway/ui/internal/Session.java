package org.hedgeway.ui.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The private folder of one running workbench, which holds its workspace and its drafts. A lock
 * beside the folder tells others that it is alive; the system releases that when the process ends.
 */
public final class Session {
  private final Path folder;
  private final FileChannel lock;

  private Session(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Starts a session in the user's state folder, or in a temporary one if that is read-only. */
  static Session begin() throws IOException {
    try {
      return beginIn(stateFolder());
    } catch (IOException e) {
      System.err.println(
          "Warning: " + stateFolder() + " cannot be written, so unsaved work cannot be recovered.");
      return beginIn(Files.createTempDirectory("hedgeway"));
    }
  }

  private static Session beginIn(Path state) throws IOException {
    Path folder =
        Files.createDirectories(state.resolve("sessions")).resolve(UUID.randomUUID().toString());
    FileChannel lock = openLock(folder);
    lock.lock();
    Files.createDirectory(folder);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(
          folder, java.nio.file.attribute.PosixFilePermissions.fromString("rwx------"));
    }
    return new Session(folder, lock);
  }

  private static Path stateFolder() {
    String given = System.getProperty("hedgeway.state");
    if (given != null) {
      return Path.of(given);
    }
    String base = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (base.isEmpty() ? Path.of(home, ".local", "state") : Path.of(base)).resolve("hedgeway");
  }

  public Path folder() {
    return folder;
  }

  /** The folder that all sessions of this user share. */
  Path shared() {
    return folder.getParent().getParent();
  }

  /** Takes over the sessions whose processes have died. Each must be released or ended. */
  public List<Session> claimAbandoned() throws IOException {
    List<Session> abandoned = new ArrayList<>();
    try (DirectoryStream<Path> others =
        Files.newDirectoryStream(folder.getParent(), Files::isDirectory)) {
      for (Path other : others) {
        if (!other.equals(folder)) {
          FileChannel channel = openLock(other);
          if (channel.tryLock() == null) {
            channel.close();
          } else {
            abandoned.add(new Session(other, channel));
          }
        }
      }
    }
    return abandoned;
  }

  /** Leaves the folder for a later session to claim. */
  public void release() throws IOException {
    lock.close();
  }

  /** Removes the folder. An error log is kept as {@code workbench.log} in the shared folder. */
  public void end() throws IOException {
    Path log = folder.resolve("workspace/.metadata/.log");
    if (Files.exists(log)) {
      Files.copy(log, shared().resolve("workbench.log"), StandardCopyOption.REPLACE_EXISTING);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    release();
    Files.deleteIfExists(lockFile(folder));
  }

  private static FileChannel openLock(Path folder) throws IOException {
    return FileChannel.open(lockFile(folder), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static Path lockFile(Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".lock");
  }
}
