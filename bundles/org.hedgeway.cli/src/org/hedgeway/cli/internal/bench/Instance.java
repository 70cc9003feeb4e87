package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hedgeway.cli.internal.ProblemFiles;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Decoding;

/** A problem of a suite, under the name that its results carry. */
record Instance(String name, ProblemFiles files) {
  /** This instance with its relative paths taken from a folder. */
  Instance in(Path folder) {
    Path scenarios = files.scenarios();
    return new Instance(
        name,
        new ProblemFiles(
            folder.resolve(files.input()),
            scenarios == null ? null : folder.resolve(scenarios),
            files.format()));
  }

  void requirePresent() {
    for (Path file : files.paths()) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file,
            "there is no such file, which the instance " + name + " needs",
            "Point --instances or HEDGEWAY_INSTANCES to the folder of instances.");
      }
    }
  }

  /** A checksum of the files, so that a result is not reused after they have changed. */
  String checksum() {
    CRC32 sum = new CRC32();
    for (Path file : files.paths()) {
      try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), sum)) {
        bytes.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw Decoding.unreadable(file, e);
      }
    }
    return Long.toHexString(sum.getValue());
  }
}
