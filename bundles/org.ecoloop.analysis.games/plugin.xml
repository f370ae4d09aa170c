<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="game" label="Solve the Harvest Game" order="200" group="Harvest Games" needs="agents"
        description="Compares what the agents do and earn when they compete and when they cooperate."
        manual="games.md"
        class="org.ecoloop.analysis.games.GameAnalysis"/>
    <analysis command="players" label="Find the Critical Number of Players" order="210" group="Harvest Games"
        needs="a shared fishery"
        description="Tells how many players can share a fishery before a species is lost."
        manual="players.md"
        class="org.ecoloop.analysis.games.PlayersAnalysis"/>
    <analysis command="coalitions" label="Find Stable Coalitions" order="205" group="Harvest Games" needs="agents"
        description="Tells who would stay in an agreement, what it is worth and how to share it."
        manual="coalitions.md"
        class="org.ecoloop.analysis.games.CoalitionsAnalysis"/>
  </extension>
</plugin>
