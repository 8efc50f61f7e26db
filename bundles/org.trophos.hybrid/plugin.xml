<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.analysis.analyses">
    <substitute for="conclusion" class="org.trophos.hybrid.report.HybridConclusion"/>
    <substitute for="routh" class="org.trophos.hybrid.report.HybridStability"/>
    <substitute for="cycles" class="org.trophos.hybrid.report.HybridCycles"/>
    <substitute for="persistence" class="org.trophos.hybrid.report.HybridPersistence"/>
  </extension>
</plugin>
