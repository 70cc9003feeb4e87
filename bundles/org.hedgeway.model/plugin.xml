<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="families" name="Problem families" schema="schema/families.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>

  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hedgeway:study:1" class="org.hedgeway.model.study.StudyPackage"/>
    <package uri="urn:hedgeway:network:1" class="org.hedgeway.model.network.NetworkPackage"/>
    <package uri="urn:hedgeway:location:1" class="org.hedgeway.model.location.LocationPackage"/>
    <package uri="urn:hedgeway:interdiction:1" class="org.hedgeway.model.interdiction.InterdictionPackage"/>
  </extension>

  <extension point="org.hedgeway.model.formats">
    <format class="org.hedgeway.model.internal.StudyFormat"/>
  </extension>
</plugin>
