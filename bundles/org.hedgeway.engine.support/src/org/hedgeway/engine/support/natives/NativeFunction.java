package org.hedgeway.engine.support.natives;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.EngineException;

/**
 * A C function whose integers and pointers are all passed as 64-bit words.
 *
 * <p>The JVM generates code for each distinct signature, which takes milliseconds. So functions
 * share a few: in every 64-bit calling convention an int may travel as a word, and the callee
 * ignores surplus arguments. (Apple's packs ints on the stack, so only pointers may come after the
 * eighth argument.) Each handle is a constant in a class of its own, made when first used.
 */
public final class NativeFunction {
  private static final ValueLayout WORD = ValueLayout.JAVA_LONG;

  private final NativeLibrary library;
  private final String name;
  private volatile @Nullable MemorySegment address;

  NativeFunction(NativeLibrary library, String name) {
    this.library = library;
    this.name = name;
  }

  /** A handle for another signature. Its first argument is a function's {@link #address}. */
  public static MethodHandle handle(MemoryLayout result, MemoryLayout... arguments) {
    return Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(result, arguments));
  }

  /** The address of a C function that calls a static method which takes words and gives an int. */
  public static long callback(MethodHandles.Lookup owner, String method, int words) {
    FunctionDescriptor signature = FunctionDescriptor.of(ValueLayout.JAVA_INT, words(words));
    try {
      MethodHandle target = owner.findStatic(owner.lookupClass(), method, signature.toMethodType());
      return Linker.nativeLinker().upcallStub(target, signature, Arena.global()).address();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(method, e);
    }
  }

  public String name() {
    return name;
  }

  public MemorySegment address() {
    MemorySegment known = address;
    if (known == null) {
      known = library.address(name);
      address = known;
    }
    return known;
  }

  /** Calls a function of up to ten words that returns an int, or nothing. */
  public int call(long... words) {
    return (int) word(words);
  }

  /** Calls a function of up to ten words that returns a pointer or a 64-bit integer. */
  public long word(long... words) {
    long[] w = Arrays.copyOf(words, 10);
    try {
      return (long)
          Words.HANDLE.invokeExact(
              address(), w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9]);
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  /** Calls a function of one pointer that returns a double. */
  public double real(long pointer) {
    try {
      return (double) RealResult.HANDLE.invokeExact(address(), pointer);
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  /** Calls a function of two words and a double that returns an int. */
  public int callWithReal(long first, long second, double value) {
    try {
      return (int) RealArgument.HANDLE.invokeExact(address(), first, second, value);
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  /** What to throw for something caught around a call of this function. */
  public RuntimeException failure(Throwable caught) {
    if (caught instanceof Error error) {
      throw error;
    }
    return caught instanceof RuntimeException unchecked
        ? unchecked
        : new EngineException(name + " failed", caught);
  }

  private static MemoryLayout[] words(int count) {
    MemoryLayout[] layouts = new MemoryLayout[count];
    Arrays.fill(layouts, WORD);
    return layouts;
  }

  private static final class Words {
    static final MethodHandle HANDLE = handle(WORD, words(10));
  }

  private static final class RealResult {
    static final MethodHandle HANDLE = handle(ValueLayout.JAVA_DOUBLE, WORD);
  }

  private static final class RealArgument {
    static final MethodHandle HANDLE =
        handle(ValueLayout.JAVA_INT, WORD, WORD, ValueLayout.JAVA_DOUBLE);
  }
}
