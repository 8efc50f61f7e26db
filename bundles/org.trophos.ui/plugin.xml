<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.trophos.ui.views" name="Trophos"/>
    <view id="org.trophos.ui.along.view" name="Diagram along the slider" class="org.trophos.ui.slider.AlongView"
        category="org.trophos.ui.views" icon="icons/along.svg"/>
    <view id="org.trophos.ui.standings.view" name="Theorems" class="org.trophos.ui.StandingsView"
        category="org.trophos.ui.views" icon="icons/standings.svg"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/tabs.css"/>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
