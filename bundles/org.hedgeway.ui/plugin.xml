<?xml version="1.0" encoding="UTF-8"?>
<!--
  Where other bundles contribute:
    menus    menu:file, menu:edit, menu:view, menu:solve, menu:help, each with ?after=additions
             (menu:file also with ?after=export, menu:view with ?after=views)
    toolbar  toolbar:org.eclipse.ui.main.toolbar?after=additions
    views    a perspective extension of org.hedgeway.ui.perspective, stacked on
             org.hedgeway.ui.left (Outline), org.hedgeway.ui.right or org.hedgeway.ui.bottom
    keys     the context org.hedgeway.ui.editing, active in the study editor
    state    the definition org.hedgeway.ui.studyActive; the editor's id is org.hedgeway.ui.editor
-->
<plugin>
  <extension-point id="pages" name="Pages of the study editor" schema="schema/pages.exsd"/>
</plugin>
