<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hedgeway.ui.solve.solve" name="Solve" description="Find the design of least expected cost"/>
    <command id="org.hedgeway.ui.solve.cancel" name="Cancel Solve" description="Stop, and keep the best design so far"/>
    <command id="org.hedgeway.ui.solve.settings" name="Solver Settings" description="Choose the solver, its limits and its options"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hedgeway.ui.solve.solve" class="org.hedgeway.ui.solve.internal.menu.SolveHandler">
      <activeWhen><reference definitionId="org.hedgeway.ui.studyActive"/></activeWhen>
    </handler>
    <handler commandId="org.hedgeway.ui.solve.cancel" class="org.hedgeway.ui.solve.internal.menu.CancelHandler">
      <activeWhen><reference definitionId="org.hedgeway.ui.studyActive"/></activeWhen>
    </handler>
    <handler commandId="org.hedgeway.ui.solve.settings" class="org.hedgeway.ui.solve.internal.menu.SettingsHandler">
      <activeWhen><reference definitionId="org.hedgeway.ui.studyActive"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hedgeway.ui.solve.solve" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hedgeway.ui.solve.cancel" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hedgeway.ui.solve.solve" icon="icons/solve.svg"/>
    <image commandId="org.hedgeway.ui.solve.cancel" icon="icons/cancel.svg"/>
    <image commandId="org.hedgeway.ui.solve.settings" icon="icons/settings.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:solve?after=additions">
      <command commandId="org.hedgeway.ui.solve.solve" mnemonic="S"/>
      <command commandId="org.hedgeway.ui.solve.cancel" mnemonic="C"/>
      <separator name="solvers" visible="true"/>
      <dynamic id="org.hedgeway.ui.solve.solvers" class="org.hedgeway.ui.solve.internal.menu.SolverItems"/>
      <separator name="settings" visible="true"/>
      <command commandId="org.hedgeway.ui.solve.settings" label="Settings…" mnemonic="t"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hedgeway.ui.solve.toolbar" label="Solve">
        <command id="org.hedgeway.ui.solve.button" commandId="org.hedgeway.ui.solve.solve" style="pulldown" mode="FORCE_TEXT"/>
        <command commandId="org.hedgeway.ui.solve.cancel"/>
        <command commandId="org.hedgeway.ui.solve.settings"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.hedgeway.ui.solve.button">
      <dynamic id="org.hedgeway.ui.solve.button.solvers" class="org.hedgeway.ui.solve.internal.menu.SolverItems"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.hedgeway.ui.solve.results" name="Results" icon="icons/results.svg" class="org.hedgeway.ui.solve.internal.view.ResultsView"/>
    <view id="org.hedgeway.ui.solve.runs" name="Runs" icon="icons/runs.svg" class="org.hedgeway.ui.solve.internal.view.RunsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hedgeway.ui.perspective">
      <view id="org.hedgeway.ui.solve.results" relationship="stack" relative="org.hedgeway.ui.bottom"/>
      <view id="org.hedgeway.ui.solve.runs" relationship="stack" relative="org.hedgeway.ui.bottom"/>
    </perspectiveExtension>
  </extension>
</plugin>
