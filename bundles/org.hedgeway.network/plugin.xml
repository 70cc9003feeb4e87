<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.network.internal.family.NetworkFamily"/>
  </extension>
  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.network.internal.format.DowFormat"/>
    <format class="org.hedgeway.network.internal.format.NetdesFormat"/>
    <format class="org.hedgeway.network.internal.format.SndFormat"/>
  </extension>
  <extension point="org.hedgeway.core.separators">
    <separator class="org.hedgeway.network.internal.cuts.CutsetSeparator"/>
  </extension>
  <extension point="org.hedgeway.core.heuristics">
    <heuristic class="org.hedgeway.network.internal.heuristic.DropAndSwap"/>
  </extension>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.network.internal.planes.CuttingPlanesSolver"/>
    <solver class="org.hedgeway.network.internal.planes.CutAndBranchSolver"/>
    <solver class="org.hedgeway.network.internal.planes.BranchAndCutSolver"/>
    <solver class="org.hedgeway.network.internal.paths.BranchAndPriceSolver"/>
  </extension>
</plugin>
