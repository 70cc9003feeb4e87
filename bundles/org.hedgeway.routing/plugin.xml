<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:routing:1" class="org.hedgeway.routing.internal.routing.RoutingPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.routing.internal.family.RoutingFamily"/>
  </extension>
  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.routing.internal.family.TsplibFormat"/>
  </extension>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.routing.internal.search.LocalBranchingSolver"/>
    <solver class="org.hedgeway.routing.internal.search.MonteCarloSolver"/>
  </extension>
</plugin>
