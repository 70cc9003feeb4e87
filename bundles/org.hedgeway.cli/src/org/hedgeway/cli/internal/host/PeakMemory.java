package org.hedgeway.cli.internal.host;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The most resident memory that this process has held, as Linux counts it. */
public final class PeakMemory {
  private PeakMemory() {}

  /** The peak in bytes, or NaN on a system that does not tell. */
  public static double bytes() {
    try {
      for (String line :
          Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
        if (line.startsWith("VmHWM:")) {
          return 1024.0 * Long.parseLong(line.substring(6, line.length() - 2).strip());
        }
      }
      return Double.NaN;
    } catch (IOException notLinux) {
      return Double.NaN;
    }
  }

  /** Makes the peak start again from what is resident now, where the system allows that. */
  public static void reset() {
    try {
      Files.writeString(Path.of("/proc/self/clear_refs"), "5", StandardOpenOption.WRITE);
    } catch (IOException refused) {
      // The peak then covers the earlier solves too, which overstates it.
    }
  }
}
