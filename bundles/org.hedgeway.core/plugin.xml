<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="separators" name="Cut separators" schema="schema/separators.exsd"/>
  <extension-point id="heuristics" name="Heuristics" schema="schema/heuristics.exsd"/>
  <extension-point id="executors" name="Scenario executors" schema="schema/executors.exsd"/>

  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.core.internal.AutoSolver"/>
  </extension>
  <extension point="org.hedgeway.core.executors">
    <executor class="org.hedgeway.core.internal.ThreadExecutor"/>
  </extension>
</plugin>
