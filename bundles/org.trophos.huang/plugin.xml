<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="huang" heading="Huang" rank="40" traits="verdict criterion"
        class="org.trophos.huang.HuangAnalysis" view="org.trophos.ui.huang.view">
      If β(x) = −φF′/ψ never falls on either side of x*, Huang's theorem allows at most one limit cycle. When the
      equilibrium is unstable there is then exactly one, and almost every start ends on it. Where β(x) falls the theorem
      is silent, and there may be one cycle or several.
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.huang.view" name="Huang" class="org.trophos.ui/org.trophos.ui.SheetView"
        category="org.trophos.ui.views" icon="icons/view.svg"/>
  </extension>
</plugin>
