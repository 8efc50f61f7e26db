<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="dulac" heading="Dulac" rank="30" traits="verdict criterion"
        class="org.trophos.dulac.DulacAnalysis" view="org.trophos.ui.dulac.view">
      Write the model as x′ = φ(x)(F(x) − y), y′ = yψ(x). If some number β makes φF′ + βψ negative up to the carrying
      capacity, then by Dulac's criterion there is no cycle, and coexistence is globally stable. Such β are those above
      β(x) = −φF′/ψ to the left of x* and below it to the right: the window.
    </analysis>
  </extension>
</plugin>
