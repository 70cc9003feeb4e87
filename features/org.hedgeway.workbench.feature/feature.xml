<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hedgeway.workbench.feature" label="Hedgeway Workbench" version="0.1.0.qualifier" provider-name="Hedgeway">
  <description>The desktop application: editors, views and the Solve menu.</description>

  <plugin id="org.hedgeway.ui" version="0.0.0"/>
  <plugin id="org.hedgeway.ui.diagram" version="0.0.0"/>
  <plugin id="org.hedgeway.ui.families" version="0.0.0"/>
  <plugin id="org.hedgeway.ui.tables" version="0.0.0"/>
  <plugin id="org.hedgeway.ui.smps" version="0.0.0"/>
  <plugin id="org.hedgeway.ui.solve" version="0.0.0"/>

  <!-- What the platform needs at run time and no manifest asks for. -->
  <plugin id="org.apache.aries.spifly.dynamic.bundle" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
</feature>
