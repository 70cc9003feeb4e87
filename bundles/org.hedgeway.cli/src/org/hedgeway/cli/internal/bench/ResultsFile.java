package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.AtomicFiles;

/** The measurements so far, one JSON object to a line. It is locked, and only ever appended to. */
final class ResultsFile implements AutoCloseable {
  private final FileChannel channel;
  private final List<Measurement> measurements = new ArrayList<>();

  private ResultsFile(FileChannel channel) {
    this.channel = channel;
  }

  /** Opens or creates the file. With {@code restart}, the measurements in it are thrown away. */
  static ResultsFile open(Path file, boolean restart) throws IOException {
    AtomicFiles.requireWritable(file);
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw new InputException(
            file,
            "another benchmark is writing here",
            "Wait for it, or give --results another name.");
      }
      ResultsFile results = new ResultsFile(channel);
      int whole = results.load(file);
      if (restart) {
        results.measurements.clear();
      }
      channel.truncate(restart ? 0 : whole);
      return results;
    } catch (IOException | InputException e) {
      channel.close();
      throw e;
    }
  }

  /** A run under these conditions, whatever its label, that was not stopped before the limit. */
  synchronized Optional<Measurement> find(String instance, String conditions, double limit) {
    return measurements.stream()
        .filter(m -> m.instance().equals(instance) && m.conditions().equals(conditions))
        .filter(m -> !m.cutShort() || m.solved() || m.seconds() >= limit)
        .findFirst();
  }

  synchronized void append(Measurement measurement) throws IOException {
    measurements.add(measurement);
    ByteBuffer line = StandardCharsets.UTF_8.encode(measurement.line() + "\n");
    while (line.hasRemaining()) {
      channel.write(line);
    }
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /**
   * Returns the length of the whole lines. A kill may have left the start of another after them.
   */
  private int load(Path file) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int start = 0;
    for (int end = 0; end < bytes.length; end++) {
      if (bytes[end] == '\n') {
        try {
          measurements.add(
              Measurement.parse(new String(bytes, start, end - start, StandardCharsets.UTF_8)));
        } catch (JsonParseException e) {
          throw foreign(file);
        }
        start = end + 1;
      }
    }
    String rest = new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
    if (!rest.startsWith(Measurement.START) && !Measurement.START.startsWith(rest)) {
      throw foreign(file);
    }
    return start;
  }

  private InputException foreign(Path file) {
    return new InputException(
        file,
        measurements.size() + 1L,
        "this is not a result of a benchmark",
        "Give --results another name.");
  }
}
