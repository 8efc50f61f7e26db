<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.trophos.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.trophos.app.workbench" name="Trophos">
      <property name="appName" value="Trophos"/>
      <property name="windowImages" value="icons/trophos.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.trophos.app.explore" name="Explore" class="org.trophos.app.Layouts"/>
    <perspective id="org.trophos.app.theorems" name="Theorems" class="org.trophos.app.Layouts"/>
    <perspective id="org.trophos.app.diagram" name="Diagram" class="org.trophos.app.Layouts"/>
    <perspective id="org.trophos.app.data" name="Data" class="org.trophos.app.Layouts"/>
    <perspective id="org.trophos.app.perspective" name="Earlier layout" class="org.trophos.app.Layouts"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.trophos.app.modelWizard" name="Model" class="org.trophos.app.project.NewModelWizard"
        icon="platform:/plugin/org.trophos.ui.editor/icons/model.svg"/>
    <wizard id="org.trophos.app.projectWizard" name="Project" class="org.trophos.app.project.NewProjectWizard"
        icon="icons/project.svg"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <actionProvider id="org.trophos.app.projectActions" class="org.trophos.app.project.ProjectActions">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource"/>
      </enablement>
    </actionProvider>
    <commonFilter id="org.trophos.app.hiddenFiles" name="Hidden files" activeByDefault="true"
        class="org.trophos.app.project.HiddenFiles"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <actionExtension pattern="org.trophos.app.projectActions"/>
      </includes>
    </viewerActionBinding>
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="org.trophos.app.hiddenFiles"/>
      </includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.trophos.app.saveAnalysis" name="Save Analysis"/>
    <command id="org.trophos.app.newModel" name="New Model"/>
    <command id="org.trophos.app.openModel" name="Open Model"/>
    <command id="org.trophos.app.explore" name="Explore"/>
    <command id="org.trophos.app.theorems" name="Theorems"/>
    <command id="org.trophos.app.diagram" name="Diagram"/>
    <command id="org.trophos.app.data" name="Data"/>
    <command id="org.trophos.app.manual" name="Manual"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.help.installationDialog" class="org.trophos.app.plugin.InstalledHandler">
      <!-- Any condition ranks it above the platform's own handler. -->
      <activeWhen>
        <with variable="activeShell">
          <instanceof value="org.eclipse.swt.widgets.Shell"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.trophos.app.keys" name="Trophos" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.trophos.app.newModel" schemeId="org.trophos.app.keys"/>
    <key sequence="M1+M2+A" commandId="org.trophos.app.saveAnalysis" schemeId="org.trophos.app.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.trophos.app.keys"/>
    <key sequence="M1+O" commandId="org.trophos.app.openModel" schemeId="org.trophos.app.keys"/>
    <key sequence="F1" commandId="org.trophos.app.manual" schemeId="org.trophos.app.keys"/>
    <key sequence="M3+1" commandId="org.trophos.app.explore" schemeId="org.trophos.app.keys"/>
    <key sequence="M3+2" commandId="org.trophos.app.theorems" schemeId="org.trophos.app.keys"/>
    <key sequence="M3+3" commandId="org.trophos.app.diagram" schemeId="org.trophos.app.keys"/>
    <key sequence="M3+4" commandId="org.trophos.app.data" schemeId="org.trophos.app.keys"/>
  </extension>
  <!-- An activity that is never enabled hides what the IDE's bundles bring along. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.trophos.app.ide" name="IDE features">
      <enabledWhen>
        <systemTest property="trophos.ide" value="true"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.trophos.app.ide" pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
    <activityPatternBinding activityId="org.trophos.app.ide"
        pattern="org\.eclipse\.ui[^/]*/.*([aA]ctionSet|[wW]orkingSet|wizards\.new\.project|Bookmark|Task|Problem|Marker|ImportExport|Porting|GoInto|Goto|ShowIn|Properties|WorkManagement).*"/>
  </extension>
</plugin>
