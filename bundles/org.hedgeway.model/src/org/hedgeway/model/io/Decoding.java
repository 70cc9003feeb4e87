package org.hedgeway.model.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;

/** Opens a file as characters, in the encoding that its first bytes show. */
public final class Decoding {
  private static final int SAMPLE = 8192;

  /** The content of a gzip file, up to the limit of any input. */
  private static final class Unpacked extends GZIPInputStream {
    private final Path file;
    private long size;

    Unpacked(Path file, InputStream packed) throws IOException {
      super(packed, SAMPLE);
      this.file = file;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(0, count);
      if (size > Limit.BYTES.most()) {
        throw new InputException(
            file,
            "unpacked, the file is larger than " + Limit.BYTES.describe(),
            "Use a smaller problem or fewer scenarios.");
      }
      return count;
    }
  }

  private Decoding() {}

  /** A reader of the whole file, with its byte-order mark if it has one. */
  public static Reader open(Path file) throws IOException {
    return open(file, false);
  }

  static Reader open(Path file, boolean unpack) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder, not a file", "Name a file inside it.");
    }
    if (Files.size(file) > Limit.BYTES.most()) {
      throw new InputException(
          file,
          "the file is larger than " + Limit.BYTES.describe(),
          "Use a smaller problem or fewer scenarios.");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, "this is a pipe or a device, not a file", "Save the data to a file and name that.");
    }
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file), SAMPLE);
    try {
      bytes.mark(2);
      boolean packed = (bytes.read() | bytes.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      bytes.reset();
      if (unpack && packed) {
        bytes = new BufferedInputStream(new Unpacked(file, bytes), SAMPLE);
      }
      bytes.mark(SAMPLE);
      Charset charset = charset(bytes.readNBytes(SAMPLE));
      bytes.reset();
      return new InputStreamReader(bytes, charset);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** The user's view of a failure to read. */
  public static InputException unreadable(Path file, IOException failure) {
    if (failure instanceof ZipException || failure instanceof EOFException) {
      return new InputException(
          file, "the packed file is damaged or cut short", "Restore it from a copy.");
    }
    return failure instanceof NoSuchFileException
        ? new InputException(file, "there is no such file", "Check the name and the folder.")
        : new InputException(
            file,
            "the file cannot be read (" + reason(failure) + ")",
            "Check its path and its permissions.");
  }

  static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException _ -> "permission denied";
      case NoSuchFileException _ -> "no such folder";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  private static Charset charset(byte[] sample) {
    int mark = sample.length < 4 ? 0 : ByteBuffer.wrap(sample).getInt();
    if (mark == 0xFFFE0000 || mark == 0xFEFF) {
      return mark == 0xFEFF ? StandardCharsets.UTF_32BE : StandardCharsets.UTF_32LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < sample.length; i++) {
      zeros[i % 2] += sample[i] == 0 ? 1 : 0;
    }
    // Without a mark, UTF-16 shows by the zero in every other byte of its digits and blanks.
    int first = sample.length < 2 ? 0 : ByteBuffer.wrap(sample).getChar();
    if (first == 0xFFFE || first != 0xFEFF && zeros[1] > sample.length / 4) {
      return StandardCharsets.UTF_16LE;
    }
    if (first == 0xFEFF || zeros[0] > sample.length / 4) {
      return StandardCharsets.UTF_16BE;
    }
    boolean utf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(SAMPLE), false)
            .isError();
    return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }
}
