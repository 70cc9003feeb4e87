package org.hedgeway.core.structure;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A {@link CutSeparator}'s session for a solver that chooses the families and steers the search.
 * Used by one thread at a time.
 *
 * <p>Columns are numbered as in a point: the first stage, then the columns of the scenario's block,
 * then any others. Cuts are global. Together with the block's strong form they change neither the
 * cost nor the feasibility of any design, though they may remove recourse that is not optimal.
 *
 * <p>Most families come from a set of the problem's <em>elements</em>, such as a network's nodes.
 * The three ways to separate differ in the sets that they try. Each also returns the cuts that need
 * no set, and only cuts that the point violates.
 */
public interface Separation {
  /** The columns that cuts may hold. */
  enum Space {
    /** The first stage alone, as in a master problem. Points end after it. */
    FIRST_STAGE,
    /** Every cut holds a column of the scenario, as in a subproblem. */
    RECOURSE,
    /** The cuts of both kinds. */
    BOTH,
    /** The cuts of both kinds, for a solver that can add columns. */
    EXTENDED
  }

  /**
   * What a solver asks for.
   *
   * @param scenario its node in the tree; ignored in the space of the first stage
   * @param families the solver's preset, such as "strong" or "lifted-cover". A separator ignores
   *     names that it does not know, and the user's settings turn families on or off over this.
   */
  record Scope(Space space, int scenario, Set<String> families) {
    public Scope {
      families = Set.copyOf(families);
    }
  }

  /**
   * A cut, and where it came from.
   *
   * @param cover the first-stage columns of the minimal cover behind it; empty if there is none
   */
  record Inequality(Cut cut, String family, int[] cover) {
    private static final Pattern WORD_START = Pattern.compile("-(.)");

    /** The counter under which a solver counts the cuts that it takes: "liftedCoverCuts". */
    public String counter() {
      return WORD_START
          .matcher(family + "-cuts")
          .replaceAll(start -> String.valueOf(Character.toUpperCase(start.group().charAt(1))));
    }
  }

  /**
   * The result of one search.
   *
   * @param newColumns how many continuous columns in [0, 1] with no cost the solver must append,
   *     even if it takes no cut. They are numbered from the point's length on, and later points
   *     hold them. Always 0 unless the space is {@link Space#EXTENDED}.
   * @param definitions the rows that tie the new columns to the others. They are given once, and
   *     need not be violated. Without them the cuts are valid but idle.
   */
  record Found(List<Inequality> inequalities, int newColumns, List<Cut> definitions) {
    public static final Found NOTHING = new Found(List.of(), 0, List.of());
  }

  /**
   * Tries every connected set of up to so many elements, and its complement.
   *
   * @param size 1 for the singletons; 0 for only the cuts that need no set
   */
  Found separate(double[] point, int size);

  /** Partitions the elements anew into sets of this size, guided by the point, and tries those. */
  default Found partition(double[] point, int size) {
    return separate(point, 0);
  }

  /** Moves elements between the sets of the last partition, and tries the result. */
  default Found perturb(double[] point) {
    return separate(point, 0);
  }

  /** How many elements there are. */
  default int elements() {
    return 0;
  }
}
