<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:uncapacitated:1" class="org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedPackage"/>
  </extension>
  <extension point="org.hedgeway.model.families">
    <family class="org.hedgeway.uncapacitated.internal.family.UncapacitatedFamily"/>
  </extension>
</plugin>
