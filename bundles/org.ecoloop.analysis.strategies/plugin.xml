<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="policy" label="Find the Best Rule" order="350"
        group="Strategies over Time" needs="a control and a payoff"
        description="Finds what is best to do in each state of up to three stocks, also under noise."
        manual="policy.md"
        class="org.ecoloop.analysis.strategies.policy.PolicyAnalysis"/>
    <analysis command="evaluate" label="Compare Harvest Rules" order="355"
        group="Strategies over Time" needs="equations"
        description="Runs harvest rules in a closed loop, and compares their value, variation of catch and risk."
        manual="evaluate.md"
        class="org.ecoloop.analysis.strategies.evaluate.EvaluateAnalysis"/>
  </extension>
  <extension point="org.ecoloop.cli.commands">
    <maker command="save-policy" group="Strategies over Time"
        description="Writes the model with its best rule added as a harvest rule."
        class="org.ecoloop.analysis.strategies.policy.SavePolicy"/>
  </extension>
</plugin>
