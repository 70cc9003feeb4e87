<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.location.internal.family.LocationFamily"/>
  </extension>
  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.location.internal.family.OrlibFormat"/>
  </extension>
  <extension point="org.hedgeway.core.separators">
    <separator class="org.hedgeway.location.internal.search.CapacityRounding"/>
  </extension>
  <extension point="org.hedgeway.core.heuristics">
    <heuristic class="org.hedgeway.location.internal.search.Interchange"/>
  </extension>
</plugin>
