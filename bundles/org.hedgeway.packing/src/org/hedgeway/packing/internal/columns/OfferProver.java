package org.hedgeway.packing.internal.columns;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;
import org.hedgeway.packing.internal.program.PackingData;

/** Packs a scenario's offers, then shows the check a search that finds nothing better. */
record OfferProver(PackingData data, int width) implements RecourseProver {
  @Override
  public Optional<double[]> solve(int node, double[] design, Audit audit, Stop stop) {
    Packing packing = new Packing(data.items().size());
    if (!packing.settle(data.patterns().columns(), design)) {
      return Optional.empty();
    }
    List<Column> all = data.offers().get(node).columns();
    List<Column> offers = packing.undecided(all);
    double greatest = Column.greatestReward(offers);
    offers.removeIf(packing::overlapsSettled);
    DenseMaster lp = new DenseMaster(packing.gone, ColumnGeneration.TOLERANCE * greatest);
    lp.add(offers);
    double[] prices = lp.solve(stop);
    int effort = width + all.stream().mapToInt(offer -> offer.items().length).sum();
    MaskSearch.Proof proof = new MaskSearch.Proof(audit, design.length, greatest, effort / 4);
    return new MaskSearch(packing, offers, prices, BinarySolver.MOST_WORK, stop).run()
            && new MaskSearch(packing, offers, prices, BinarySolver.MOST_WORK, stop).run(proof)
        ? Optional.of(packing.indicator(design.length, width))
        : Optional.empty();
  }
}
