package org.hedgeway.engine.support.natives;

/**
 * Mutes the C and C++ standard streams. HiGHS has a stray {@code printf}, and SoPlex writes to
 * {@code std::cerr}, whatever their options say; either would spoil the output of a command. Java
 * writes to the file descriptors, which are left alone.
 */
final class NativeStreams {
  private static final String CERR = "_ZSt4cerr";
  private static final String SET_BUFFER =
      "_ZNSt9basic_iosIcSt11char_traitsIcEE5rdbufEPSt15basic_streambufIcS1_E";

  /** Where a C++ virtual table holds the offset of the first virtual base. */
  private static final int VIRTUAL_BASE = -24;

  private static boolean muted;

  private NativeStreams() {}

  /** Reaches the streams through a loaded library, whose lookup covers what it is linked to. */
  static synchronized void mute(NativeLibrary library, Platform platform) {
    if (muted || platform == Platform.WINDOWS) {
      return;
    }
    muted = true;
    try (Scratch c = new Scratch()) {
      long sink = library.function("fopen").word(c.of("/dev/null"), c.of("w"));
      if (sink != 0) {
        Scratch.writeWord(
            library.address(platform == Platform.LINUX ? "stdout" : "__stdoutp").address(), sink);
      }
    }
    if (platform == Platform.LINUX) {
      long stream = library.address(CERR).address();
      long base = stream + Scratch.readWord(Scratch.readWord(stream) + VIRTUAL_BASE);
      library.function(SET_BUFFER).word(base, 0);
    }
  }
}
