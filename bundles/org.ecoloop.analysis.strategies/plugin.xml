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
    <analysis command="dynamic-game" label="Play the Game over Time" order="370"
        group="Strategies over Time" needs="agents with controls, and a horizon"
        description="Sets competition over time against cooperation, with fixed plans or with rules that react."
        manual="dynamic-games.md"
        class="org.ecoloop.analysis.strategies.game.report.DynamicGameAnalysis"/>
  </extension>
  <extension point="org.ecoloop.cli.commands">
    <maker command="save-policy" group="Strategies over Time"
        description="Writes the model with its best rule added as a harvest rule."
        class="org.ecoloop.analysis.strategies.policy.SavePolicy"/>
  </extension>
</plugin>
