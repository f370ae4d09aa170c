<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.model.expansions">
    <expansion class="org.ecoloop.analysis.foodweb.traits.WebExpansion"/>
  </extension>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="structure" label="Describe the Food Web" order="700" group="Food Webs" needs="feeding links"
        description="Gives trophic levels and 17 structural properties of a food web, whole and among its survivors."
        manual="food-webs.md"
        class="org.ecoloop.analysis.foodweb.analyses.StructureAnalysis"/>
    <analysis command="harvest" label="Harvest at Constant Rates" order="710" group="Food Webs" needs="a runnable food web"
        description="Finds yield, profit, extinctions and hydra effects as harvest rises, beside the single-species advice."
        manual="food-webs.md"
        class="org.ecoloop.analysis.foodweb.analyses.HarvestAnalysis"/>
    <analysis command="open-access" label="Harvest under Open Access" order="720" group="Food Webs" needs="a runnable food web"
        description="Lets effort on a species follow profit, and shows what becomes of the stock and of its web."
        manual="food-webs.md"
        class="org.ecoloop.analysis.foodweb.analyses.OpenAccessAnalysis"/>
    <analysis command="remove" label="Remove Species" order="730" group="Food Webs" needs="a runnable food web"
        description="Finds the secondary extinctions that follow the loss of a species."
        manual="food-webs.md"
        class="org.ecoloop.analysis.foodweb.analyses.RemovalAnalysis"/>
  </extension>
  <extension point="org.ecoloop.cli.commands">
    <maker command="allometric" group="Food Webs"
        description="Makes a drawn or imported food web runnable, with rates from body masses."
        class="org.ecoloop.analysis.foodweb.traits.AllometricMaker"/>
    <maker command="generate" group="Food Webs"
        description="Draws a runnable food web from the niche model."
        class="org.ecoloop.analysis.foodweb.niche.Generator"/>
    <experiment command="experiment" label="Harvest experiment on niche webs" group="Food Webs"
        description="Generates many food webs, harvests their largest animals, and relates the outcomes to web properties."
        class="org.ecoloop.analysis.foodweb.experiment.HarvestExperiment"/>
  </extension>
</plugin>
