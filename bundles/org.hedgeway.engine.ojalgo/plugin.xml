<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hedgeway.engine.engines">
    <engine class="org.hedgeway.engine.ojalgo.internal.OjalgoEngine"/>
  </extension>
</plugin>
