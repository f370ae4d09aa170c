<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="fit" label="Fit to Data" order="170" group="Data and Uncertainty" needs="equations"
        manual="fit.md"
        description="Estimates parameters from data, and says how well the data determine them."
        class="org.ecoloop.analysis.fit.FitAnalysis"/>
  </extension>
</plugin>
