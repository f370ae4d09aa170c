<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="hessian" label="Classify the Hessian" order="155" group="Dynamics" needs="rate equations"
        description="Tells whether the sum of the rates, or any function, has a maximum, a minimum or a saddle."
        manual="hessian.md"
        class="org.ecoloop.analysis.hessian.HessianAnalysis"/>
  </extension>
</plugin>
