<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hedgeway.cli.feature" label="Hedgeway Command Line" version="0.1.0.qualifier" provider-name="Hedgeway">
  <description>The hedgeway command, its start script and the benchmark suites.</description>

  <plugin id="org.hedgeway.cli" version="0.0.0"/>
  <plugin id="org.hedgeway.launcher" version="0.0.0"/>
</feature>
