<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.ui.pages">
    <pages role="tables" family="program" class="org.hedgeway.ui.smps.internal.ProgramPages"/>
  </extension>
</plugin>
