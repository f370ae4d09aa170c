<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis
        command="ensemble"
        label="Sample Responses"
        description="How likely each variable is to rise or fall under a press, over many random strengths."
        order="50"
        group="Unknown Strengths"
        manual="ensemble.md"
        class="org.ecoloop.analysis.ensemble.report.EnsembleAnalysis"/>
    <analysis
        command="stabilise"
        label="What Would Stabilise This?"
        description="The smallest changes to the model, ranked by their gain in stable share."
        order="60"
        group="Unknown Strengths"
        manual="advice.md"
        class="org.ecoloop.analysis.ensemble.report.StabiliseAnalysis"/>
    <analysis
        command="measure"
        label="Which Link Should We Measure?"
        description="The links whose strength would do most to settle an ambiguous prediction."
        order="70"
        group="Unknown Strengths"
        manual="advice.md"
        class="org.ecoloop.analysis.ensemble.report.MeasureAnalysis"/>
  </extension>
</plugin>
