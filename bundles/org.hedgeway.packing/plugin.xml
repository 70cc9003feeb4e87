<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:packing:1" class="org.hedgeway.packing.internal.packing.PackingPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.packing.internal.family.PackingFamily"/>
  </extension>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.packing.internal.columns.WholeProgramSolver"/>
  </extension>
</plugin>
