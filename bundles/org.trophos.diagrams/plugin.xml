<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="diagram" heading="Bifurcation diagram" rank="120" page="diagram" traits="on-request any-model"
        class="org.trophos.diagrams.report.DiagramAnalysis" view="org.trophos.ui.diagram.view"
        workings="branches regions variables">
      Over one parameter, curves give the equilibria and the extremes of each cycle: solid if stable, dashed if not.
      Over two, curves of bifurcations part the regimes. Cycles are born at a Hopf point: gently if it is supercritical,
      with a jump and hysteresis if it is subcritical.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="bifurcate" rank="30" class="org.trophos.diagrams.report.BifurcateCommand"/>
    <command name="atlas" rank="40" class="org.trophos.diagrams.atlas.AtlasCommand"/>
  </extension>
</plugin>
