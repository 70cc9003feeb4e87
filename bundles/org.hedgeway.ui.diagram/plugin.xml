<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.ui.pages">
    <pages role="drawing" family="network" class="org.hedgeway.ui.diagram.internal.DiagramPages"/>
    <pages role="drawing" family="location" class="org.hedgeway.ui.diagram.internal.DiagramPages"/>
    <pages role="drawing" family="interdiction" class="org.hedgeway.ui.diagram.internal.DiagramPages"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hedgeway.ui.diagram.zoomIn" name="Zoom In"/>
    <command id="org.hedgeway.ui.diagram.zoomOut" name="Zoom Out"/>
    <command id="org.hedgeway.ui.diagram.fit" name="Fit to Window"/>
    <command id="org.hedgeway.ui.diagram.arrange" name="Arrange Automatically"/>
    <command id="org.hedgeway.ui.diagram.exportPng" name="Export Diagram as PNG…"/>
    <command id="org.hedgeway.ui.diagram.exportSvg" name="Export Diagram as SVG…"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.hedgeway.ui.diagram.zoomIn" sequence="M1+="
        contextId="org.hedgeway.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hedgeway.ui.diagram.zoomOut" sequence="M1+-"
        contextId="org.hedgeway.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.hedgeway.ui.diagram.fit" sequence="M1+0"
        contextId="org.hedgeway.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.hedgeway.ui.diagram.exportPng" mnemonic="G"/>
      <command commandId="org.hedgeway.ui.diagram.exportSvg" mnemonic="V"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=additions">
      <command commandId="org.hedgeway.ui.diagram.zoomIn" icon="icons/zoom-in.svg" mnemonic="I"/>
      <command commandId="org.hedgeway.ui.diagram.zoomOut" icon="icons/zoom-out.svg" mnemonic="Z"/>
      <command commandId="org.hedgeway.ui.diagram.fit" icon="icons/fit.svg" mnemonic="F"/>
      <command commandId="org.hedgeway.ui.diagram.arrange" icon="icons/arrange.svg" mnemonic="A"/>
    </menuContribution>
  </extension>
</plugin>
