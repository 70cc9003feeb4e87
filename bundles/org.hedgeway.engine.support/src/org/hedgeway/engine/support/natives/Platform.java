package org.hedgeway.engine.support.natives;

import java.io.IOException;
import java.util.List;

/** A platform for which the OR-Tools project publishes its native libraries. */
enum Platform {
  LINUX("linux"),
  MACOS("darwin"),
  WINDOWS("win32");

  private final String label;

  Platform(String label) {
    this.label = label;
  }

  static Platform current() throws IOException {
    String name = System.getProperty("os.name", "");
    if (name.startsWith("Linux")) {
      return LINUX;
    }
    if (name.startsWith("Mac")) {
      return MACOS;
    }
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    throw new IOException("there are no native libraries for " + name);
  }

  /** The folder of the natives fragment that holds the libraries for this processor. */
  String folder() {
    String processor = System.getProperty("os.arch", "");
    boolean intel = processor.equals("amd64") || processor.equals("x86_64");
    return "ortools-" + label + "-" + (intel ? "x86-64" : processor);
  }

  /**
   * What to load by the system's own search first. The search path built into HiGHS starts with the
   * current directory, but the dynamic linker searches for nothing that is already loaded.
   */
  List<String> systemLibraries() {
    return this == LINUX
        ? List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")
        : List.of();
  }
}
