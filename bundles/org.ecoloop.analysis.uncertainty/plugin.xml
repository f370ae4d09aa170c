<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="uncertainty" label="Chances and Bands" order="182" group="Data and Uncertainty" needs="parameters"
        manual="uncertainty.md"
        description="Runs an analysis over draws of the uncertain parameters, for bands and chances."
        class="org.ecoloop.analysis.uncertainty.chances.UncertaintyAnalysis"/>
    <analysis command="sensitivity" label="Which Parameter Should We Measure?" order="184" group="Data and Uncertainty" needs="parameters"
        manual="uncertainty.md"
        description="Shares out the uncertainty of a result among the parameters, as Sobol indices."
        class="org.ecoloop.analysis.uncertainty.sensitivity.SensitivityAnalysis"/>
  </extension>
</plugin>
