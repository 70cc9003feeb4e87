package org.hedgeway.logistics.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.logistics.internal.program.LogisticsData.Item;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;
import org.hedgeway.logistics.internal.program.LogisticsData.Node;
import org.hedgeway.logistics.internal.program.LogisticsData.Site;

/**
 * Lowers each capacity to what some scenario can use, which makes all of them finite and the
 * relaxation tighter, and changes the cost of no design.
 */
public final class Tightening {
  private Tightening() {}

  /** The data with its final limits. It comes with the user's capacities, and any {@code most}. */
  public static LogisticsData of(LogisticsData raw) {
    List<Item> items = items(raw);
    double[] most = new double[raw.nodes().size()];
    for (double[] demand : raw.cases()) {
      for (int i = 0; i < demand.length; i++) {
        most[i] = Math.max(most[i], demand[i]);
      }
    }
    double[] prices = raw.cheapest();
    double[] load = new double[raw.sites().size()];
    List<Line> lines = new ArrayList<>();
    for (Line line : raw.lines().reversed()) {
      double wanted = 0;
      for (int j = line.first(); j < line.end(); j++) {
        wanted += most[raw.flows().target()[j]];
      }
      double room = raw.sites().get(line.site()).capacity() / line.usage();
      double capacity =
          Double.isFinite(line.inputCost(prices))
              ? Math.min(
                  Math.min(line.capacity(), room), Math.min(wanted, items.get(line.item()).most()))
              : 0;
      for (int p = 0; p < line.inputs().length; p++) {
        most[line.inputs()[p]] += line.amounts()[p] * capacity;
      }
      load[line.site()] += line.usage() * capacity;
      lines.add(limited(line, capacity));
    }
    List<Site> sites = new ArrayList<>();
    for (Site site : raw.sites()) {
      double capacity = Math.min(site.capacity(), load[sites.size()]);
      sites.add(
          new Site(
              site.name(), site.echelon(), site.fixedCost(), site.lower(), site.upper(), capacity));
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : raw.nodes()) {
      nodes.add(new Node(node.place(), node.item(), node.shortfallCost(), most[nodes.size()]));
    }
    return new LogisticsData(
        raw.name(),
        items,
        sites,
        List.copyOf(lines.reversed()),
        nodes,
        raw.flows(),
        raw.leaves(),
        raw.cases());
  }

  private static List<Item> items(LogisticsData raw) {
    double[] most = new double[raw.items().size()];
    for (double[] demand : raw.cases()) {
      double[] amounts = new double[most.length];
      for (int i = 0; i < demand.length; i++) {
        amounts[raw.nodes().get(i).item()] += demand[i];
      }
      LogisticsData.explode(raw.items(), amounts);
      Arrays.setAll(most, k -> Math.max(most[k], amounts[k]));
    }
    List<Item> items = new ArrayList<>();
    for (Item item : raw.items()) {
      items.add(new Item(item.name(), item.materials(), item.quantities(), most[items.size()]));
    }
    return items;
  }

  private static Line limited(Line line, double capacity) {
    return new Line(
        line.name(),
        line.site(),
        line.item(),
        line.fixedCost(),
        capacity,
        line.usage(),
        line.inputs(),
        line.amounts(),
        line.first(),
        line.end());
  }
}
