<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.smith.feature">
    <category name="responses"/>
  </feature>
  <category-def name="responses" label="Responses"/>
</site>
