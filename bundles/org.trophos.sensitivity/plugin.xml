<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <analysis key="sensitivity" heading="Sensitivity" rank="140" page="data" traits="on-request"
        class="org.trophos.sensitivity.SensitivityAnalysis" view="org.trophos.ui.sensitivity.view">
      Responses that fit the same data equally well can predict different dynamics. Each is put into the model in turn.
      If the adequate ones disagree, the prediction rests on the choice of formula, not on the data.
    </analysis>
    <analysis key="calibration" heading="Calibration" rank="150" page="data" traits="on-request any-model"
        class="org.trophos.sensitivity.calibration.CalibrationAnalysis" view="org.trophos.ui.calibration.view"
        workings="search">
      The whole model is fitted to measurements over time, by maximum likelihood; the values in the model are only hints.
      Bands show where the true curve lies with 95% confidence, not where new data would. Residuals should scatter about
      zero with no pattern. The shares of the long runs come from refits to simulated data.
    </analysis>
  </extension>
  <extension point="org.trophos.cli.commands">
    <command name="compare" rank="80" class="org.trophos.sensitivity.CompareCommand"/>
    <command name="calibrate" rank="85" class="org.trophos.sensitivity.calibration.CalibrateCommand"/>
  </extension>
</plugin>
