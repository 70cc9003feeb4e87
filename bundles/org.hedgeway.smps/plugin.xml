<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:program:1" class="org.hedgeway.smps.internal.program.ProgramPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.smps.internal.family.ProgramFamily"/>
  </extension>
  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.smps.internal.SmpsFormat"/>
    <format class="org.hedgeway.smps.internal.MpsFormat"/>
  </extension>
</plugin>
