package org.hedgeway.search.internal.sparse;

import java.util.Arrays;

/**
 * A growing list of sparse vectors, whose memory is used again after {@link #truncate}. Vector v
 * has the entries from {@code start[v]} up to {@code start[v + 1]}.
 */
final class Vectors {
  int[] start = new int[64];
  int[] index = new int[256];
  double[] value = new double[256];

  /** By vector: the row that it pivots on, where it has one. */
  int[] pivot = new int[64];

  int count;
  int entries;

  /** Adds an entry to the vector that is being written. */
  void add(int at, double entry) {
    if (entries == index.length) {
      reserve(2 * entries);
    }
    index[entries] = at;
    value[entries++] = entry;
  }

  /** Ends the vector that is being written. */
  void end(int pivotRow) {
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      pivot = Arrays.copyOf(pivot, start.length);
    }
    pivot[count] = pivotRow;
    start[++count] = entries;
  }

  /** Keeps the first vectors only. */
  void truncate(int vectors) {
    count = vectors;
    entries = start[vectors];
  }

  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int p = start[vector], end = start[vector + 1]; p < end; p++) {
      sum += value[p] * dense[index[p]];
    }
    return sum;
  }

  /** Adds a multiple of one vector to a dense one. */
  void addTo(double[] dense, int vector, double factor) {
    for (int p = start[vector], end = start[vector + 1]; p < end; p++) {
      dense[index[p]] += factor * value[p];
    }
  }

  /** Becomes the transpose of vectors of this length. */
  void transpose(Vectors other, int length) {
    if (start.length < length + 2) {
      start = new int[2 * length + 2];
      pivot = new int[start.length];
    }
    reserve(other.index.length);
    Arrays.fill(start, 0, length + 2, 0);
    for (int p = 0; p < other.entries; p++) {
      start[other.index[p] + 2]++;
    }
    for (int i = 0; i < length; i++) {
      start[i + 2] += start[i + 1];
    }
    for (int v = 0; v < other.count; v++) {
      for (int p = other.start[v]; p < other.start[v + 1]; p++) {
        int place = start[other.index[p] + 1]++;
        index[place] = v;
        value[place] = other.value[p];
      }
    }
    count = length;
    entries = other.entries;
  }

  private void reserve(int room) {
    if (index.length < room) {
      index = Arrays.copyOf(index, room);
      value = Arrays.copyOf(value, room);
    }
  }
}
