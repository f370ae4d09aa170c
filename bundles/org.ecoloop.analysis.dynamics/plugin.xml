<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="jumps" name="Regular jumps" schema="schema/jumps.exsd"/>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="simulate" label="Simulate" order="100" group="Dynamics" needs="rate equations"
        manual="dynamics.md#simulate-what-happens-over-time"
        description="Follows the equations over time from the initial values."
        class="org.ecoloop.analysis.dynamics.simulate.SimulateAnalysis"/>
    <analysis command="equilibria" label="Find Equilibria" order="110" group="Dynamics" needs="rate equations"
        manual="dynamics.md#equilibria-where-can-the-system-rest"
        description="Finds the states at which the system rests, their stability and their signs."
        class="org.ecoloop.analysis.dynamics.equilibria.EquilibriaAnalysis"/>
    <analysis command="sweep" label="Sweep Parameters" order="140" group="Dynamics" needs="rate equations"
        manual="sweeps.md"
        description="Runs an analysis over a range of one or two parameters and draws its values."
        class="org.ecoloop.analysis.dynamics.sweep.SweepAnalysis"/>
    <analysis command="bifurcation" label="Trace Bifurcations" order="150" group="Dynamics" needs="rate equations"
        manual="sweeps.md#bifurcation-where-does-the-behaviour-change-in-kind"
        description="Follows equilibria and cycles along a parameter, and locates the tipping points."
        class="org.ecoloop.analysis.dynamics.bifurcation.BifurcationAnalysis"/>
    <analysis command="tax" label="Design an Ecological Tax" order="160" group="Dynamics" needs="rate equations"
        manual="tax.md"
        description="Finds the yield curve and what a progressive tax on risk does to open access."
        class="org.ecoloop.analysis.dynamics.tax.TaxAnalysis"/>
  </extension>
</plugin>
