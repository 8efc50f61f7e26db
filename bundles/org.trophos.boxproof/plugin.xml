<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="proof" heading="Proof over a box" rank="80" traits="on-request any-model"
        class="org.trophos.boxproof.BoxAnalysis" view="org.trophos.ui.proof.view"
        workings="certificate">
      The box of parameters is divided until each cell is settled: by Dulac's, Harrison's or Huang's theorem, by a
      return map, or because the equilibrium is unstable or absent. Nothing is claimed for open cells. The certificate can be checked again
      without any search.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="prove" rank="50" class="org.trophos.boxproof.ProveCommand"/>
  </extension>
</plugin>
