<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.trophos.ui.editor.model" name="Model Editor" icon="icons/model.svg" default="true" extensions="toml,ode,xml,sbml"
        class="org.trophos.ui.editor.ModelEditor" contributorClass="org.trophos.ui.editor.ModelEditorContributor"/>
    <editor id="org.trophos.ui.editor.analysis" name="Saved Analysis" icon="icons/analysis.svg" default="true"
        extensions="analysis" class="org.trophos.ui.editor.saved.AnalysisEditor"/>
    <editor id="org.trophos.ui.editor.text" name="Notes and Data" icon="icons/text.svg" default="true"
        extensions="md,txt,dat,tex" class="org.trophos.ui.editor.file.FileEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.trophos.ui.editor.stale" label="Stale analyses" lightweight="true" state="true"
        class="org.trophos.ui.editor.saved.StaleDecorator">
      <enablement>
        <objectClass name="org.eclipse.core.resources.IFile"/>
      </enablement>
    </decorator>
  </extension>
</plugin>
