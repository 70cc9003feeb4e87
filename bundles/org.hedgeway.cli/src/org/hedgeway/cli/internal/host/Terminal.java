package org.hedgeway.cli.internal.host;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a command, always in UTF-8.
 *
 * @param out for the result alone
 * @param err for progress, warnings and faults
 * @param live whether a person watches {@code err}, so that a line there can be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean live) {
  /** The process's own streams. Java cannot tell whether stderr is a terminal; the script can. */
  public static Terminal standard() {
    return new Terminal(
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        Boolean.getBoolean("hedgeway.terminal"));
  }

  public void warn(String sentence) {
    err.println("Warning: " + sentence);
  }
}
