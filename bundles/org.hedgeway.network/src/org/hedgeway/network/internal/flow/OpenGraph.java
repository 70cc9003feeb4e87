package org.hedgeway.network.internal.flow;

/**
 * The directions that are open at a first-stage point, with adjacency lists. They are numbered anew
 * from 0, as <em>edges</em>. Self-loops carry nothing and are left out.
 */
public final class OpenGraph {
  /**
   * Fractional openings are widened by this share, or a point that meets a feasibility cut only
   * within the master's tolerance would look infeasible.
   */
  private static final double WIDENING = 2e-6;

  private static final double CLOSED = 1e-9;

  /** The edges at each node, and the nodes at their other ends. */
  record Adjacency(int[] start, int[] edge, int[] other) {}

  final FlowGraph graph;
  final int edges;

  // By edge.
  final int[] direction;
  final int[] tail;
  final int[] head;
  final int[] arc;
  final double[] opening;

  /** By arc: how far it is open. */
  final double[] arcOpening;

  final Adjacency out;
  final Adjacency in;

  /** Whether every arc is either open or closed. */
  final boolean integral;

  public OpenGraph(FlowGraph graph, double[] point) {
    this.graph = graph;
    arcOpening = new double[graph.arcs()];
    boolean whole = true;
    for (int a = 0; a < arcOpening.length; a++) {
      arcOpening[a] = point[a] < CLOSED ? 0 : Math.min(1, point[a] * (1 + WIDENING));
      whole &= point[a] == 0 || point[a] == 1;
    }
    integral = whole;
    direction = new int[graph.directions()];
    tail = new int[direction.length];
    head = new int[direction.length];
    arc = new int[direction.length];
    opening = new double[direction.length];
    int count = 0;
    for (int e = 0; e < direction.length; e++) {
      if (arcOpening[graph.arc()[e]] > 0 && graph.tail()[e] != graph.head()[e]) {
        direction[count] = e;
        tail[count] = graph.tail()[e];
        head[count] = graph.head()[e];
        arc[count] = graph.arc()[e];
        opening[count++] = arcOpening[graph.arc()[e]];
      }
    }
    edges = count;
    out = adjacency(tail, head);
    in = adjacency(head, tail);
  }

  private Adjacency adjacency(int[] from, int[] to) {
    int[] start = new int[graph.nodes() + 1];
    for (int q = 0; q < edges; q++) {
      start[from[q]]++;
    }
    for (int i = 0; i < graph.nodes(); i++) {
      start[i + 1] += start[i];
    }
    Adjacency lists = new Adjacency(start, new int[edges], new int[edges]);
    for (int q = edges - 1; q >= 0; q--) {
      int place = --start[from[q]];
      lists.edge()[place] = q;
      lists.other()[place] = to[q];
    }
    return lists;
  }
}
