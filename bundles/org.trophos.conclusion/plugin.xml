<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="conclusion" heading="Conclusion" rank="10" traits="summary verdict"
        class="org.trophos.conclusion.ConclusionAnalysis" view="org.trophos.ui.conclusion.view"
        workings="remarks basin_region">
      This lists where orbits end up, and from what share of the starts. “Proved” means checked in interval arithmetic
      for every density, not only at samples. “Observed” comes from numerical integration. A theorem that fails says
      nothing about the model, and another may still hold.
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.conclusion.view" name="Conclusion" class="org.trophos.ui/org.trophos.ui.BannerView"
        category="org.trophos.ui.views" icon="icons/view.svg"/>
  </extension>
</plugin>
