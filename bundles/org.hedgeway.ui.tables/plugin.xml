<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.ui.pages">
    <pages role="tables" class="org.hedgeway.ui.tables.internal.page.TablePages"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.hedgeway.ui.tables.outline" name="Outline" icon="icons/outline.svg"
        class="org.hedgeway.ui.tables.internal.views.OutlineView"/>
    <view id="org.hedgeway.ui.tables.properties" name="Properties" icon="icons/properties.svg"
        class="org.hedgeway.ui.tables.internal.views.PropertiesView"/>
    <view id="org.hedgeway.ui.tables.problems" name="Problems" icon="icons/problems.svg"
        class="org.hedgeway.ui.tables.internal.views.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hedgeway.ui.perspective">
      <view id="org.hedgeway.ui.tables.outline" relative="org.hedgeway.ui.left" relationship="stack"/>
      <view id="org.hedgeway.ui.tables.properties" relative="org.hedgeway.ui.details" relationship="stack"/>
      <view id="org.hedgeway.ui.tables.problems" relative="org.hedgeway.ui.bottom" relationship="stack"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.hedgeway.ui.tables.generate" name="Generate Scenarios"
        description="Draw scenarios from a distribution"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.hedgeway.ui.tables.generate"
        class="org.hedgeway.ui.tables.internal.wizard.GenerateHandler">
      <enabledWhen><reference definitionId="org.hedgeway.ui.studyActive"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=tools">
      <separator name="scenarios" visible="true"/>
      <command commandId="org.hedgeway.ui.tables.generate" label="Generate Scenarios…" mnemonic="G"
          icon="icons/generate.svg"/>
    </menuContribution>
  </extension>
</plugin>
