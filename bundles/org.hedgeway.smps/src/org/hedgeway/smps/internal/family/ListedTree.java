package org.hedgeway.smps.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.ScenarioTree.Node;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.ScenarioList;

/**
 * The tree of listed scenarios. A scenario shares its parent's nodes before the stage at which it
 * branches, and owns one node at each stage from there on. A node's probability is the sum over the
 * scenarios that pass it.
 */
final class ListedTree implements Outcomes {
  private static final int CORE = -1;

  private final int[] parents;
  private final int[] starts;
  private final int[] places;
  private final double[] changes;
  private final int[] owners;
  private final int[] stages;
  private final List<Node> nodes;

  ListedTree(Program program) {
    ScenarioList list = program.getListed();
    parents = list.getParents();
    starts = list.getStarts();
    places = list.getPlaces();
    changes = list.getValues();
    int count = parents.length;
    int last = Math.max(1, program.getStages().size() - 1);
    long most = last + Arrays.stream(list.getBranchings()).mapToLong(t -> last + 1 - t).sum();
    if (most > Samples.MOST_NODES) {
      throw new InputException(
          "the scenario tree has more than " + Samples.MOST_NODES + " nodes",
          "Use fewer scenarios or stages.");
    }
    owners = new int[(int) most];
    stages = new int[owners.length];
    List<Node> all = new ArrayList<>();
    // For the core at 0 and then each scenario: its node at the stage before.
    int[] before = new int[count + 1];
    Arrays.fill(before, ScenarioTree.ROOT);
    for (int t = 1; t <= last; t++) {
      int[] owner = new int[count + 1];
      double[] mass = new double[count + 1];
      BitSet used = new BitSet();
      for (int s = 0; s < count; s++) {
        owner[s + 1] = list.getBranchings()[s] <= t ? s + 1 : owner[parents[s] + 1];
        mass[owner[s + 1]] += list.getProbabilities()[s];
        used.set(owner[s + 1]);
      }
      int[] node = new int[count + 1];
      for (int o = used.nextSetBit(0); o >= 0; o = used.nextSetBit(o + 1)) {
        node[o] = all.size();
        owners[all.size()] = o - 1;
        stages[all.size()] = t;
        String name = o == 0 ? "ROOT" : list.getNames()[o - 1];
        String suffix = t == last ? "" : "." + program.getStages().get(t).getName();
        all.add(new Node(name + suffix, before[o], mass[o]));
      }
      Arrays.setAll(before, s -> node[owner[s]]);
    }
    nodes = List.copyOf(all);
  }

  @Override
  public List<Node> nodes() {
    return nodes;
  }

  @Override
  public int stage(int node) {
    return stages[node];
  }

  @Override
  public void realise(int node, double[] values) {
    boolean[] set = new boolean[values.length];
    int open = values.length;
    for (int s = owners[node]; s != CORE && open > 0; s = parents[s]) {
      for (int c = starts[s]; c < starts[s + 1]; c++) {
        if (!set[places[c]]) {
          set[places[c]] = true;
          values[places[c]] = changes[c];
          open--;
        }
      }
    }
  }
}
