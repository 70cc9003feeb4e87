<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hedgeway.solvers.feature" label="Hedgeway Solvers" version="0.1.0.qualifier" provider-name="Hedgeway">
  <description>Problems, algorithms and engines, with no user interface.</description>

  <!-- Kernel -->
  <plugin id="org.hedgeway.core" version="0.0.0"/>
  <plugin id="org.hedgeway.engine" version="0.0.0"/>

  <!-- Engines -->
  <plugin id="org.hedgeway.engine.highs" version="0.0.0"/>
  <plugin id="org.hedgeway.engine.natives" version="0.0.0"/>
  <plugin id="org.hedgeway.engine.ojalgo" version="0.0.0"/>
  <plugin id="org.hedgeway.engine.scip" version="0.0.0"/>
  <plugin id="org.hedgeway.engine.support" version="0.0.0"/>

  <!-- Machinery and algorithms -->
  <plugin id="org.hedgeway.aggregation" version="0.0.0"/>
  <plugin id="org.hedgeway.benders" version="0.0.0"/>
  <plugin id="org.hedgeway.dual" version="0.0.0"/>
  <plugin id="org.hedgeway.decomposition" version="0.0.0"/>
  <plugin id="org.hedgeway.extensive" version="0.0.0"/>
  <plugin id="org.hedgeway.search" version="0.0.0"/>

  <!-- The example of a plugin -->
  <plugin id="org.hedgeway.example" version="0.0.0"/>

  <!-- Studies and problems -->
  <plugin id="org.hedgeway.interdiction" version="0.0.0"/>
  <plugin id="org.hedgeway.location" version="0.0.0"/>
  <plugin id="org.hedgeway.logistics" version="0.0.0"/>
  <plugin id="org.hedgeway.model" version="0.0.0"/>
  <plugin id="org.hedgeway.model.edit" version="0.0.0"/>
  <plugin id="org.hedgeway.multiplant" version="0.0.0"/>
  <plugin id="org.hedgeway.network" version="0.0.0"/>
  <plugin id="org.hedgeway.packing" version="0.0.0"/>
  <plugin id="org.hedgeway.routing" version="0.0.0"/>
  <plugin id="org.hedgeway.smps" version="0.0.0"/>
  <plugin id="org.hedgeway.uncapacitated" version="0.0.0"/>
</feature>
