<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.trophos.model.responses">
    <response name="holling1" label="Holling I" formula="a*x"
        description="Linear, with no saturation." citation="Holling 1959">
      <parameter name="a" meaning="attack rate" positive="true"/>
    </response>
    <response name="monod" label="Monod" formula="a*x/(b + x)"
        description="Holling II, by maximal rate and half-saturation." citation="Monod 1949">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="half-saturation density" positive="true"/>
    </response>
    <response name="holling2" label="Holling II" formula="a*x/(1 + a*h*x)"
        description="Holling II, by attack rate and handling time." citation="Holling 1959">
      <parameter name="a" meaning="attack rate" positive="true"/>
      <parameter name="h" meaning="handling time" lower="0"/>
    </response>
    <response name="holling3" label="Holling III" formula="a*x^2/(b^2 + x^2)"
        description="Sigmoid: rare prey are nearly safe." citation="Holling 1959">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="half-saturation density" positive="true"/>
    </response>
    <response name="holling4" label="Holling IV" formula="a*x/(b + x + x^2/c)"
        description="Rises, then falls as dense prey inhibit feeding." citation="Andrews 1968">
      <parameter name="a" meaning="rate constant" positive="true"/>
      <parameter name="b" meaning="saturation constant" positive="true"/>
      <parameter name="c" meaning="inhibition constant" positive="true" default="4"/>
    </response>
    <response name="ivlev" label="Ivlev" formula="a*(1 - exp(-b*x))"
        description="Saturates exponentially." citation="Ivlev 1961">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="steepness" positive="true"/>
    </response>
    <response name="atan_response" label="Arctan" formula="a*(2/pi)*atan(b*x)"
        description="Saturates slowly; the prey nullcline can have two extrema." citation="Seo and Wolkowicz 2015">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="steepness" positive="true"/>
    </response>
    <response name="tanh_response" label="Tanh" formula="a*tanh(b*x)"
        description="Saturates fast; the prey nullcline can have two extrema." citation="Jassby and Platt 1976">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="steepness" positive="true"/>
    </response>
    <response name="hill" label="Hill" formula="a*x^n/(b^n + x^n)"
        description="Monod for n = 1, and sigmoid above it." citation="Hill 1910">
      <parameter name="a" meaning="maximal rate" positive="true"/>
      <parameter name="b" meaning="half-saturation density" positive="true"/>
      <parameter name="n" meaning="Hill exponent" positive="true" default="2"/>
    </response>
    <response name="beddington" label="Beddington–DeAngelis" formula="a*x/(1 + a*h*x + c*y)"
        description="Predators lose time to each other while they search." citation="Beddington 1975; DeAngelis et al. 1975">
      <parameter name="a" meaning="attack rate" positive="true"/>
      <parameter name="h" meaning="handling time" lower="0"/>
      <parameter name="c" meaning="interference" lower="0" default="0.3"/>
    </response>
    <response name="crowley_martin" label="Crowley–Martin" formula="a*x/((1 + a*h*x)*(1 + c*y))"
        description="Predators lose time to each other even while they handle prey." citation="Crowley and Martin 1989">
      <parameter name="a" meaning="attack rate" positive="true"/>
      <parameter name="h" meaning="handling time" lower="0"/>
      <parameter name="c" meaning="interference" lower="0" default="0.3"/>
    </response>
    <response name="arditi_ginzburg" label="Arditi–Ginzburg" formula="a*x/(y + a*h*x)"
        description="Depends only on the prey for each predator." citation="Arditi and Ginzburg 1989">
      <parameter name="a" meaning="attack rate" positive="true"/>
      <parameter name="h" meaning="handling time" lower="0"/>
    </response>
    <response name="hassell_varley" label="Hassell–Varley" formula="a*x/(y^m + a*h*x)"
        description="Holling II for m = 0, and ratio-dependent for m = 1." citation="Hassell and Varley 1969">
      <parameter name="a" meaning="attack rate" positive="true"/>
      <parameter name="h" meaning="handling time" lower="0"/>
      <parameter name="m" meaning="interference exponent" lower="0" default="0.5"/>
    </response>
  </extension>
</plugin>
