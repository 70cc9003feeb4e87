package org.hedgeway.smps.internal.family;

import java.util.List;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.smps.internal.program.Program;

/** The nodes of a program's tree and the random numbers at each. Later edits do not change it. */
public interface Outcomes {
  /** Every parent before its children. A program of one stage has one node, at stage 1. */
  List<ScenarioTree.Node> nodes();

  /** The stage of a node, counted from 0. */
  int stage(int node);

  /**
   * Turns the core's numbers into those of a node.
   *
   * @param values one for each random place; those of the node's stage are right afterwards
   */
  void realise(int node, double[] values);

  /**
   * The tree of a valid program.
   *
   * @throws org.hedgeway.core.InputException if it must be sampled first
   */
  static Outcomes of(Program program) {
    return program.getListed() == null ? new ProductTree(program) : new ListedTree(program);
  }
}
