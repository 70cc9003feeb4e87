<?xml version="1.0" encoding="UTF-8"?>
<!--
  Where other bundles contribute:
    menus    menu:file?after=export, menu:edit?after=tools, and menu:view, menu:solve and
             menu:help with ?after=additions
    toolbar  toolbar:org.eclipse.ui.main.toolbar?after=additions
    views    a perspective extension of org.hedgeway.ui.perspective, stacked on org.hedgeway.ui.left,
             org.hedgeway.ui.details or org.hedgeway.ui.bottom; the View menu lists all views
    keys     the context org.hedgeway.ui.editing, active in the study editor
    state    the definition org.hedgeway.ui.studyActive; the editor's id is org.hedgeway.ui.editor
-->
<plugin>
  <extension-point id="pages" name="Pages of the study editor" schema="schema/pages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.hedgeway.ui.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hedgeway" application="org.hedgeway.ui.application">
      <property name="appName" value="Hedgeway"/>
      <property name="windowImages" value="icons/hedgeway.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.hedgeway.ui.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.hedgeway.ui.light" label="Hedgeway Light" basestylesheeturi="css/light.css"/>
    <theme id="org.hedgeway.ui.dark" label="Hedgeway Dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hedgeway.ui.perspective" name="Hedgeway" class="org.hedgeway.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hedgeway.ui.editor" name="Study" icon="icons/study.svg" class="org.hedgeway.ui.internal.editor.StudyEditor"/>
    <editor id="org.hedgeway.ui.start" name="Start" icon="icons/start.svg" class="org.hedgeway.ui.internal.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.hedgeway.ui.editing" name="Editing a Study" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hedgeway.ui.studyActive">
      <with variable="activeEditorId"><equals value="org.hedgeway.ui.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.hedgeway.ui.new" name="New Study"/>
    <command id="org.hedgeway.ui.generate" name="Generate Study"/>
    <command id="org.hedgeway.ui.open" name="Open">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.hedgeway.ui.import" name="Import"/>
    <command id="org.hedgeway.ui.saveAs" name="Save As">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.hedgeway.ui.export" name="Export">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.hedgeway.ui.start" name="Start Page"/>
    <command id="org.hedgeway.ui.theme" name="Theme">
      <commandParameter id="choice" name="Choice" optional="true"/>
    </command>
    <command id="org.hedgeway.ui.resetLayout" name="Reset Layout"/>
    <command id="org.hedgeway.ui.about" name="About Hedgeway"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- The keys of a child scheme take precedence over the platform's. -->
    <scheme id="org.hedgeway.ui.keys" name="Hedgeway" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.hedgeway.ui.keys"/>
    <key sequence="M1+N" commandId="org.hedgeway.ui.new" schemeId="org.hedgeway.ui.keys"/>
    <key sequence="M1+O" commandId="org.hedgeway.ui.open" schemeId="org.hedgeway.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.hedgeway.ui.saveAs" schemeId="org.hedgeway.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.hedgeway.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.hedgeway.ui.new" label="New Study" mnemonic="N" icon="icons/new.svg"/>
        <command commandId="org.hedgeway.ui.generate" label="Generate Study..." mnemonic="T"/>
        <command commandId="org.hedgeway.ui.open" label="Open..." mnemonic="O" icon="icons/open.svg"/>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.hedgeway.ui.recent" class="org.hedgeway.ui.internal.files.RecentMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.hedgeway.ui.saveAs" label="Save As..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.hedgeway.ui.import" label="Import..." mnemonic="I"/>
        <command commandId="org.hedgeway.ui.export" label="Export..." mnemonic="E"/>
        <separator name="export" visible="false"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <separator name="selection" visible="true"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.rename" label="Rename" mnemonic="n"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="tools" visible="true"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <separator name="additions" visible="true"/>
        <separator name="parts" visible="true"/>
        <dynamic id="org.hedgeway.ui.views" class="org.hedgeway.ui.internal.ViewItems"/>
        <separator name="appearance" visible="true"/>
        <menu id="theme" label="Theme" mnemonic="T">
          <command commandId="org.hedgeway.ui.theme" label="System" mnemonic="S" style="radio">
            <parameter name="choice" value="system"/>
          </command>
          <command commandId="org.hedgeway.ui.theme" label="Light" mnemonic="L" style="radio">
            <parameter name="choice" value="light"/>
          </command>
          <command commandId="org.hedgeway.ui.theme" label="Dark" mnemonic="D" style="radio">
            <parameter name="choice" value="dark"/>
          </command>
        </menu>
        <command commandId="org.hedgeway.ui.resetLayout" label="Reset Layout" mnemonic="L"/>
      </menu>
      <menu id="solve" label="Solve" mnemonic="S">
        <separator name="additions" visible="false"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.hedgeway.ui.start" label="Start Page" mnemonic="S" icon="icons/start.svg"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.hedgeway.ui.about" label="About Hedgeway" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=files">
      <toolbar id="org.hedgeway.ui.main">
        <command commandId="org.hedgeway.ui.new" label="New Study" icon="icons/new.svg"/>
        <command commandId="org.hedgeway.ui.open" label="Open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" icon="icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" icon="icons/redo.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
