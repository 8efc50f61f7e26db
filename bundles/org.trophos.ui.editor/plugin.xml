<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.trophos.ui.editor.modelFile" name="Trophos model" base-type="org.eclipse.core.runtime.text"
        file-extensions="toml" default-charset="UTF-8" describer="org.trophos.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.trophos.ui.editor.model" name="Model Editor" icon="icons/model.svg" default="true"
        class="org.trophos.ui.editor.ModelEditor" contributorClass="org.trophos.ui.editor.ModelEditorContributor">
      <contentTypeBinding contentTypeId="org.trophos.ui.editor.modelFile"/>
    </editor>
  </extension>
</plugin>
