<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="bounds" heading="Bounds" rank="62" traits="verdict"
        class="org.trophos.webs.BoundsAnalysis" view="org.trophos.ui.bounds.view" workings="box inequalities">
      A weighted sum of the variables that falls wherever it is above some level ends up below that level. Such sums
      are found one after another, each within the bounds before it, until they enclose a region. The plots show its shadows.
    </analysis>
    <analysis key="extinction" heading="Extinction" rank="64" traits="verdict"
        class="org.trophos.webs.ExtinctionAnalysis" view="org.trophos.ui.extinction.view">
      A population dies out if a function V falls wherever orbits end up, and the population's logarithm is the only
      term of V that can fall without bound. The smaller system that is left then decides the long run.
    </analysis>
    <analysis key="lyapunov" heading="Lyapunov" rank="66" traits="verdict"
        class="org.trophos.webs.LyapunovAnalysis" view="org.trophos.ui.lyapunov.view" workings="function latex">
      If a function V falls along every orbit except at one equilibrium, all orbits tend to it. The classical functions
      of Volterra and of Hsu are recognised from the equations. Otherwise the coefficients of V are found by a linear
      program, and V′ &lt; 0 is proved in interval arithmetic. The plots are sections through the equilibrium.
    </analysis>
    <analysis key="persistence" heading="Persistence" rank="72" traits="verdict"
        class="org.trophos.webs.PersistenceAnalysis" view="org.trophos.ui.persistence.view">
      A population persists if it can invade wherever it is absent. That is proved by a function V that is large just
      where the population is rare, and falls there, so it holds for cycles and chaos too. The graph is observed, not proved: it
      shows what the others settle on, and the mean rate at which each newcomer grows there.
    </analysis>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.bounds.view" name="Bounds" class="org.trophos.ui/org.trophos.ui.SheetView"
        category="org.trophos.ui.views" icon="icons/bounds.svg"/>
    <view id="org.trophos.ui.extinction.view" name="Extinction" class="org.trophos.ui/org.trophos.ui.SheetView"
        category="org.trophos.ui.views" icon="icons/extinction.svg"/>
    <view id="org.trophos.ui.persistence.view" name="Persistence" class="org.trophos.ui/org.trophos.ui.SheetView"
        category="org.trophos.ui.views" icon="icons/persistence.svg"/>
  </extension>
</plugin>
