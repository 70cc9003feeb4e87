<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="engines" name="Engines" schema="schema/engines.exsd"/>
</plugin>
