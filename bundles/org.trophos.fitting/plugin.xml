<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="fit" heading="Fit" rank="130" page="data" traits="on-request any-model independent"
        class="org.trophos.fitting.report.FitAnalysis" view="org.trophos.ui.fit.view"
        workings="trials">
      Each response is fitted by maximum likelihood. ΔAICc is how much worse than the best it is, allowing for its
      number of parameters; below about 4, the data cannot tell them apart. Residuals should scatter about zero with no
      pattern.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="fit" rank="70" class="org.trophos.fitting.report.FitCommand"/>
  </extension>
</plugin>
