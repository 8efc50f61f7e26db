<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="harrison" heading="Harrison" rank="50" traits="verdict criterion"
        class="org.trophos.harrison.HarrisonAnalysis" view="org.trophos.ui.harrison.view">
      Harrison's Lyapunov function V falls along every orbit if the prey nullcline F is higher than F(x*) everywhere to
      the left of x* and lower everywhere to the right. Coexistence is then globally stable. I₁ ∪ I₂ is the set of x*
      for which that is so. Outside it, a level set of V may still give a basin of attraction.
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.harrison.view" name="Harrison" class="org.trophos.ui/org.trophos.ui.SheetView"
        category="org.trophos.ui.views" icon="icons/view.svg"/>
  </extension>
</plugin>
