package org.hedgeway.cli.internal.host;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** Two calls of the C library that Java lacks. Each does nothing where it does not exist. */
final class Libc {
  private Libc() {}

  /** Ends the process without running the destructors of native libraries. */
  static void exitNow(int status) {
    call("_exit", FunctionDescriptor.ofVoid(ValueLayout.JAVA_INT), status);
  }

  /** Gives a signal its default action. */
  static void resetSignal(int number) {
    call(
        "signal",
        FunctionDescriptor.of(ValueLayout.ADDRESS, ValueLayout.JAVA_INT, ValueLayout.ADDRESS),
        number,
        MemorySegment.NULL);
  }

  private static void call(String name, FunctionDescriptor signature, Object... arguments) {
    try {
      Linker linker = Linker.nativeLinker();
      linker
          .downcallHandle(linker.defaultLookup().findOrThrow(name), signature)
          .invokeWithArguments(arguments);
    } catch (Throwable unavailable) {
      // Callers go on with what Java itself offers.
    }
  }
}
