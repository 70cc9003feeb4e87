<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.dual.internal.CaroeSchultzSolver"/>
    <solver class="org.hedgeway.dual.internal.D3Solver"/>
    <solver class="org.hedgeway.dual.internal.ProgressiveHedgingSolver"/>
  </extension>
</plugin>
