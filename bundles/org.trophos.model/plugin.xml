<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="responses" name="Response functions" schema="schema/responses.exsd"/>
</plugin>
