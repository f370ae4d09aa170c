<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="balance" label="Balance the Ecopath Model" order="450" group="Food Webs" needs="Ecopath tables"
        description="Solves Ecopath tables for their missing values and trophic levels, and explains each group that does not balance."
        manual="ecopath.md"
        class="org.ecoloop.analysis.ecopath.report.BalanceAnalysis"/>
  </extension>
  <extension point="org.ecoloop.model.expansions">
    <expansion class="org.ecoloop.analysis.ecopath.ecosim.EcosimExpansion"/>
  </extension>
  <extension point="org.ecoloop.model.rules">
    <rule class="org.ecoloop.analysis.ecopath.BalanceRule"/>
  </extension>
  <extension point="org.ecoloop.analysis.dynamics.jumps">
    <jumps class="org.ecoloop.analysis.ecopath.ecosim.StanzaJumps"/>
  </extension>
</plugin>
