<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.trophos.feature" label="Trophos" version="0.1.0.qualifier" provider-name="Trophos">
  <plugin id="org.trophos.app" version="0.0.0"/>
  <plugin id="org.trophos.cli" version="0.0.0"/>
  <plugin id="org.trophos.dynamics" version="0.0.0"/>
  <plugin id="org.trophos.export" version="0.0.0"/>
  <plugin id="org.trophos.fitting" version="0.0.0"/>
  <plugin id="org.trophos.math" version="0.0.0"/>
  <plugin id="org.trophos.model" version="0.0.0"/>
  <plugin id="org.trophos.report" version="0.0.0"/>
  <plugin id="org.trophos.responses" version="0.0.0"/>
  <plugin id="org.trophos.storage" version="0.0.0"/>
  <plugin id="org.trophos.theorems" version="0.0.0"/>
  <plugin id="org.trophos.ui" version="0.0.0"/>
  <plugin id="org.trophos.ui.conclusion" version="0.0.0"/>
  <plugin id="org.trophos.ui.dulac" version="0.0.0"/>
  <plugin id="org.trophos.ui.dynamics" version="0.0.0"/>
  <plugin id="org.trophos.ui.editor" version="0.0.0"/>
  <plugin id="org.trophos.ui.fitting" version="0.0.0"/>
  <plugin id="org.trophos.ui.harrison" version="0.0.0"/>
  <plugin id="org.trophos.ui.huang" version="0.0.0"/>
  <plugin id="org.trophos.ui.nullcline" version="0.0.0"/>
  <plugin id="org.trophos.ui.proof" version="0.0.0"/>
  <plugin id="org.trophos.ui.routh" version="0.0.0"/>
</feature>
