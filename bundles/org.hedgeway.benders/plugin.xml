<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.benders.internal.BendersSolver"/>
    <solver class="org.hedgeway.benders.internal.classic.ClassicSolver"/>
    <solver class="org.hedgeway.benders.internal.accelerated.AcceleratedSolver"/>
    <solver class="org.hedgeway.benders.internal.local.LocalBranchingSolver"/>
    <solver class="org.hedgeway.benders.internal.integer.BendersDualSolver"/>
    <solver class="org.hedgeway.benders.internal.integer.IntegerLShapedSolver"/>
  </extension>
</plugin>
