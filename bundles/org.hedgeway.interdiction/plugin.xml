<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.interdiction.internal.family.InterdictionFamily"/>
  </extension>
  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.interdiction.internal.family.SnipFormat"/>
  </extension>
  <extension point="org.hedgeway.core.heuristics">
    <heuristic class="org.hedgeway.interdiction.internal.program.SensorRounding"/>
  </extension>
</plugin>
