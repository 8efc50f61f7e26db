<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.report.analyses">
    <analysis key="bendixson" heading="Bendixson" rank="55" verdict="true"
        class="org.trophos.workbench.tests.Bendixson">
      A planar flow whose divergence keeps one sign has no cycle.
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.bendixson.view" name="Bendixson" class="org.trophos.workbench.tests.Bendixson$View"
        category="org.trophos.ui.views"/>
  </extension>
</plugin>
