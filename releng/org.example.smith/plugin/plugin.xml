<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.model.responses">
    <response name="smith" label="Smith" class="org.example.smith.Smith"
        description="Saturates faster than Monod, and more slowly than tanh.">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="density at the knee" positive="true"/>
    </response>
  </extension>
</plugin>
