<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="sensitivity" heading="Sensitivity" rank="140" page="data" traits="on-request"
        class="org.trophos.sensitivity.SensitivityAnalysis" view="org.trophos.ui.sensitivity.view">
      Responses that fit the same data equally well can predict different dynamics. Each is put into the model in turn.
      If the adequate ones disagree, the prediction rests on the choice of formula, not on the data.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="compare" rank="80" class="org.trophos.sensitivity.CompareCommand"/>
  </extension>
</plugin>
