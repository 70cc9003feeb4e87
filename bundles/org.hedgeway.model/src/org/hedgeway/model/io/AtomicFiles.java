package org.hedgeway.model.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hedgeway.core.InputException;

/** Writes files so that a failure or a kill never leaves one half written. */
public final class AtomicFiles {
  /** The content of a text file. */
  @FunctionalInterface
  public interface Text {
    /** Writes the content, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Draft(Path named, Path target, Path temporary) {}

  private AtomicFiles() {}

  /**
   * Writes each text in UTF-8 to a temporary file and syncs it. Only when all are written do they
   * take the places of the files. A link is followed, and a replaced file keeps its permissions.
   *
   * @throws InputException if a file cannot be written
   */
  public static void write(Map<Path, Text> files) {
    Map<Path, Content> contents = new LinkedHashMap<>();
    files.forEach((file, text) ->
        contents.put(
            file,
            stream -> {
              Writer out =
                  new BufferedWriter(
                      new OutputStreamWriter(stream, StandardCharsets.UTF_8.newEncoder()));
              text.writeTo(out);
              out.flush();
            }));
    replace(contents);
  }

  /** Writes one binary file in the same way. */
  public static void write(Path file, byte[] bytes) {
    replace(Map.of(file, out -> out.write(bytes)));
  }

  private static void replace(Map<Path, Content> files) {
    List<Draft> drafts = new ArrayList<>();
    try {
      files.forEach((file, content) -> {
        try {
          Draft draft = draft(file);
          drafts.add(draft);
          fill(draft, content);
        } catch (IOException e) {
          throw unwritable(file, e);
        }
      });
      for (Draft draft : drafts) {
        try {
          Files.move(draft.temporary, draft.target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw unwritable(draft.named, e);
        }
      }
    } finally {
      drafts.forEach(draft -> draft.temporary.toFile().delete());
    }
  }

  /**
   * Tries whether {@link #write} could make this file, and leaves it as it is.
   *
   * @throws InputException if not
   */
  public static void requireWritable(Path file) {
    try {
      Files.delete(Files.createFile(draft(file).temporary));
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static Draft draft(Path file) throws IOException {
    Path target = file;
    if (Files.exists(file)) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file, "this is a folder or a device, not a file", "Choose another name.");
      }
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      target = file.toRealPath();
    }
    return new Draft(file, target, target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
  }

  private static void fill(Draft draft, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            draft.temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(draft.target)
          && Files.getFileAttributeView(draft.target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft.temporary, Files.getPosixFilePermissions(draft.target));
      }
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(true);
    }
  }

  private static InputException unwritable(Path file, IOException failure) {
    return new InputException(
        file,
        "the file cannot be written (" + Decoding.reason(failure) + ")",
        "Choose a folder that exists, has room and may be written to.");
  }
}
