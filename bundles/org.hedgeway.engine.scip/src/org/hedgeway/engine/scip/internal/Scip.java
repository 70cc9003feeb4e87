package org.hedgeway.engine.scip.internal;

import java.util.List;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.NativeLibrary;

/** The SCIP library and its conventions. */
final class Scip {
  static final NativeLibrary LIBRARY =
      new NativeLibrary(
          List.of("libz.so.1", "libscip.so.10.0"),
          List.of("libz.1.dylib", "libscip.10.0.dylib"),
          List.of("zlib1.dll", "libscip.dll"));

  /** The return code of success. */
  static final int OKAY = 1;

  private static final NativeFunction SET_ERROR_PRINTING = function("messageSetErrorPrinting");

  private Scip() {}

  static NativeFunction function(String name) {
    return LIBRARY.function("SCIP" + name);
  }

  /** Keeps SCIP's error messages, which bypass its message handlers, off standard error. */
  static void silence() {
    SET_ERROR_PRINTING.call(0, 0);
  }

  /** Calls a function that must succeed. */
  static void must(NativeFunction function, long... words) {
    check(function, function.call(words));
  }

  static void check(NativeFunction function, int code) {
    if (code != OKAY) {
      throw new EngineException(function.name() + " failed, with the code " + code + ".");
    }
  }
}
