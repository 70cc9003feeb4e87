<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:multiplant:1" class="org.hedgeway.multiplant.internal.multiplant.MultiplantPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.multiplant.internal.family.PlantFamily"/>
  </extension>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.multiplant.internal.benders.ConventionalSolver"/>
    <solver class="org.hedgeway.multiplant.internal.benders.ParetoSolver"/>
    <solver class="org.hedgeway.multiplant.internal.benders.StagewiseSolver"/>
  </extension>
</plugin>
