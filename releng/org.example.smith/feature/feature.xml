<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.smith.feature" label="Smith's response" version="1.0.0" provider-name="Example">
  <description>The response a·x/√(b² + x²) for Trophos.</description>
  <plugin id="org.example.smith" version="0.0.0"/>
</feature>
