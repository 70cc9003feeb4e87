package org.hedgeway.engine.support.natives;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;

/**
 * C memory for the arguments of a few calls on one thread, handed out as plain addresses, and the
 * means to read C memory.
 */
public final class Scratch implements AutoCloseable {
  private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private final Arena arena = Arena.ofConfined();

  /** Zeroed room for this many doubles, pointers or ints. */
  public long room(int count) {
    return arena.allocate(Long.BYTES * Math.max(1L, count), Long.BYTES).address();
  }

  public long of(int[] values) {
    long address = room(Math.ceilDiv(values.length, 2));
    MemorySegment.copy(values, 0, MEMORY, ValueLayout.JAVA_INT, address, values.length);
    return address;
  }

  public long of(double[] values) {
    long address = room(values.length);
    MemorySegment.copy(values, 0, MEMORY, ValueLayout.JAVA_DOUBLE, address, values.length);
    return address;
  }

  public long of(long[] values) {
    long address = room(values.length);
    MemorySegment.copy(values, 0, MEMORY, ValueLayout.JAVA_LONG, address, values.length);
    return address;
  }

  /** A string of ASCII characters, ended by a zero. */
  public long of(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    long address = room(bytes.length / Long.BYTES + 1);
    MemorySegment.copy(bytes, 0, MEMORY, ValueLayout.JAVA_BYTE, address, bytes.length);
    return address;
  }

  /** Fills the array from C memory, and returns it. */
  public static double[] read(long address, double[] target) {
    MemorySegment.copy(MEMORY, ValueLayout.JAVA_DOUBLE, address, target, 0, target.length);
    return target;
  }

  public static int[] readInts(long address, int count) {
    int[] values = new int[count];
    MemorySegment.copy(MEMORY, ValueLayout.JAVA_INT, address, values, 0, count);
    return values;
  }

  // Single values are copied in bulk too, which spares the JVM from linking a VarHandle for each
  // type.

  public static int readInt(long address) {
    return readInts(address, 1)[0];
  }

  public static double readDouble(long address) {
    return read(address, new double[1])[0];
  }

  public static long readWord(long address) {
    long[] value = new long[1];
    MemorySegment.copy(MEMORY, ValueLayout.JAVA_LONG, address, value, 0, 1);
    return value[0];
  }

  static void writeWord(long address, long value) {
    MemorySegment.copy(new long[] {value}, 0, MEMORY, ValueLayout.JAVA_LONG, address, 1);
  }

  public static void writeInt(long address, int value) {
    MemorySegment.copy(new int[] {value}, 0, MEMORY, ValueLayout.JAVA_INT, address, 1);
  }

  @Override
  public void close() {
    arena.close();
  }
}
