<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.fit.view" name="Fit" class="org.trophos.fitting.ui.FitView"
        category="org.trophos.ui.views" icon="icons/fit.svg"/>
    <view id="org.trophos.ui.sensitivity.view" name="Sensitivity" class="org.trophos.fitting.ui.SensitivityView"
        category="org.trophos.ui.views" icon="icons/sensitivity.svg"/>
    <view id="org.trophos.ui.calibration.view" name="Calibration" class="org.trophos.fitting.ui.CalibrationView"
        category="org.trophos.ui.views" icon="icons/calibration.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.trophos.ui.editor.data" name="Data to Fit" icon="icons/fit.svg" default="true" extensions="csv,tsv,xlsx"
        launcher="org.trophos.fitting.ui.DataLauncher"/>
  </extension>
</plugin>
