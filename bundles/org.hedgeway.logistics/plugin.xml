<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:logistics:1" class="org.hedgeway.logistics.internal.chain.LogisticsPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.logistics.internal.family.LogisticsFamily"/>
  </extension>
  <extension point="org.hedgeway.core.separators">
    <separator class="org.hedgeway.logistics.internal.search.CoverRounding"/>
  </extension>
  <extension point="org.hedgeway.core.heuristics">
    <heuristic class="org.hedgeway.logistics.internal.search.Reassignment"/>
  </extension>
</plugin>
