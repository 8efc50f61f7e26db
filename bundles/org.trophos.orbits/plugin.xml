<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="phase" heading="Phase plane" rank="90" page="explore" traits="on-request any-model usual-plot"
        class="org.trophos.orbits.OrbitAnalyses$Phase" view="org.trophos.ui.phase.view">
      Arrows give the direction of motion, and nullclines where a variable stands still. Filled marks and solid cycles
      attract; hollow marks and dashed cycles do not. An unstable cycle, or a saddle's stable manifold, parts starts
      with different fates.
    </analysis>
    <analysis key="series" heading="Time series" rank="100" page="explore" traits="on-request any-model"
        class="org.trophos.orbits.OrbitAnalyses$Series" view="org.trophos.ui.series.view">
      One solution, from the values under [initial] in the model's source or else from a typical start. Other starts may
      have other fates; see the phase plane.
    </analysis>
    <analysis key="space" heading="Orbit in space" rank="110" page="explore" traits="on-request any-model"
        class="org.trophos.orbits.OrbitAnalyses$Space" view="org.trophos.ui.space.view">
      The same solution as in the time series, in three variables. Where the model conserves mass, every orbit tends to
      a plane, on which the planar theorems apply.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="simulate" rank="20" class="org.trophos.orbits.SimulateCommand"/>
  </extension>
</plugin>
