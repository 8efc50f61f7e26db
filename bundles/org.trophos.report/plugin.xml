<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension point="org.trophos.report.analyses">
    <analysis key="conclusion" heading="Conclusion" rank="10" verdict="true"
        class="org.trophos.report.subject.ConclusionAnalysis">
      This lists where orbits end up, and from what share of the starts. “Proved” means checked in interval arithmetic
      for every density, not only at samples. “Observed” comes from numerical integration. A theorem that fails says
      nothing about the model, and another may still hold.
    </analysis>
    <analysis key="routh" heading="Routh–Hurwitz" rank="20" verdict="true"
        class="org.trophos.report.subject.RouthAnalysis">
      The Routh–Hurwitz criterion decides local stability from the characteristic polynomial of the Jacobian. An
      equilibrium attracts nearby orbits if all the Hurwitz minors are positive. Each change of sign down the first
      column of the Routh array is one eigenvalue with a positive real part. It says nothing of distant starts.
    </analysis>
    <analysis key="dulac" heading="Dulac" rank="30" verdict="true"
        class="org.trophos.report.subject.DulacAnalysis">
      Write the model as x′ = φ(x)(F(x) − y), y′ = yψ(x). If some number β makes φF′ + βψ negative up to the carrying
      capacity, then by Dulac's criterion there is no cycle, and coexistence is globally stable. Such β are those above
      β(x) = −φF′/ψ to the left of x* and below it to the right: the window.
    </analysis>
    <analysis key="huang" heading="Huang" rank="40" verdict="true"
        class="org.trophos.report.subject.HuangAnalysis">
      If β(x) = −φF′/ψ never falls on either side of x*, Huang's theorem allows at most one limit cycle. When the
      equilibrium is unstable there is then exactly one, and almost every start ends on it. Where β(x) falls the theorem
      is silent, and there may be one cycle or several.
    </analysis>
    <analysis key="harrison" heading="Harrison" rank="50" verdict="true"
        class="org.trophos.report.subject.HarrisonAnalysis">
      Harrison's Lyapunov function V falls along every orbit if the prey nullcline F is higher than F(x*) everywhere to
      the left of x* and lower everywhere to the right. Coexistence is then globally stable. I₁ ∪ I₂ is the set of x*
      for which that is so. Outside it, a level set of V may still give a basin of attraction.
    </analysis>
    <analysis key="nullcline" heading="Nullcline" rank="60"
        class="org.trophos.report.subject.NullclineAnalysis">
      The equilibrium lies on the prey nullcline y = F(x). It is stable where F falls and unstable where F rises, so
      each extremum of F is a Hopf point; Ω &lt; 0 there means that small stable cycles are born. K̂(x) is the carrying
      capacity that puts an extremum at x.
    </analysis>
    <analysis key="cycles" heading="Cycles" rank="70"
        class="org.trophos.report.subject.CyclesAnalysis">
      Limit cycles are sought by a return map in a plane, and by following orbits elsewhere.
    </analysis>
    <analysis key="proof" heading="Proof over a box" rank="80"
        class="org.trophos.report.subject.BoxAnalysis">
      The box of parameters is divided until Dulac's or Harrison's theorem can be proved on each cell, or the
      equilibrium is proved unstable or absent. Nothing is claimed for open cells. The certificate can be checked again
      without any search.
    </analysis>
    <analysis key="phase" heading="Phase plane" rank="90"
        class="org.trophos.report.subject.OrbitAnalyses$Phase">
      Arrows give the direction of motion, and nullclines where a variable stands still. Filled marks and solid cycles
      attract; hollow marks and dashed cycles do not. An unstable cycle, or a saddle's stable manifold, parts starts
      with different fates.
    </analysis>
    <analysis key="series" heading="Time series" rank="100"
        class="org.trophos.report.subject.OrbitAnalyses$Series">
      One solution, from the values under [initial] in the model's source or else from a typical start. Other starts may
      have other fates; see the phase plane.
    </analysis>
    <analysis key="space" heading="Orbit in space" rank="110"
        class="org.trophos.report.subject.OrbitAnalyses$Space">
      The same solution as in the time series, in three variables. Where the model conserves mass, every orbit tends to
      a plane, on which the planar theorems apply.
    </analysis>
    <analysis key="diagram" heading="Bifurcation diagram" rank="120"
        class="org.trophos.report.subject.DiagramAnalysis">
      Over one parameter, curves give the equilibria and the extremes of each cycle: solid if stable, dashed if not.
      Over two, curves of bifurcations part the regimes. Cycles are born at a Hopf point: gently if it is supercritical,
      with a jump and hysteresis if it is subcritical.
    </analysis>
    <analysis key="fit" heading="Fit" rank="130">
      Each response is fitted by maximum likelihood. ΔAICc is how much worse than the best it is, allowing for its
      number of parameters; below about 4, the data cannot tell them apart. Residuals should scatter about zero with no
      pattern.
    </analysis>
    <analysis key="sensitivity" heading="Sensitivity" rank="140">
      Responses that fit the same data equally well can predict different dynamics. Each is put into the model in turn.
      If the adequate ones disagree, the prediction rests on the choice of formula, not on the data.
    </analysis>
  </extension>
</plugin>
