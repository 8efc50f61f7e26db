<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.lyapunov.view" name="Lyapunov" class="org.trophos.webs.ui.LyapunovView"
        category="org.trophos.ui.views" icon="icons/view.svg"/>
  </extension>
</plugin>
