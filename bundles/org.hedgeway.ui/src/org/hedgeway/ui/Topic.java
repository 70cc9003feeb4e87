package org.hedgeway.ui;

/** What can change about an open study. */
public enum Topic {
  /** Anything in the problem, by a command or by its undoing. */
  PROBLEM,
  /** The placements of the diagram. */
  LAYOUT,
  /** The saved runs. */
  RUNS,
  /** The study's own attributes, such as its notes. */
  NOTES,
  SELECTION,
  /** What is shown of the results. */
  SHOWN,
  /** The file, or whether there are unsaved changes. */
  FILE
}
