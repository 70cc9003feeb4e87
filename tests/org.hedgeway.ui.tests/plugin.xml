<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.core.solvers">
    <solver class="org.hedgeway.ui.tests.solve.OddSolver$Lying"/>
    <solver class="org.hedgeway.ui.tests.solve.OddSolver$Patient"/>
    <solver class="org.hedgeway.ui.tests.solve.OddSolver$Picky"/>
    <solver class="org.hedgeway.ui.tests.solve.OddSolver$Throwing"/>
  </extension>

  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.ui.tests.tables.DepotFamily"/>
  </extension>
  <extension point="org.hedgeway.ui.pages">
    <pages role="other" class="org.hedgeway.ui.tests.shell.ThrowingPages"/>
  </extension>
</plugin>
