<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.aggregation.internal.AggregationSolver"/>
  </extension>
</plugin>
