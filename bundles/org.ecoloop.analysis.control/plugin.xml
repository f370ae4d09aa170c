<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="control" label="Optimise over Time" order="300"
        group="Optimal Control" needs="a control problem"
        description="Finds the path of the controls that earns most, or costs least, and meets the targets."
        manual="control.md"
        class="org.ecoloop.analysis.control.report.ControlAnalysis"/>
    <analysis command="replay" label="Replay a Policy" order="310"
        group="Optimal Control" needs="a control problem"
        description="Runs a table of controls over time, and tells what it earns and which targets it meets."
        manual="control.md"
        class="org.ecoloop.analysis.control.report.ReplayAnalysis"/>
    <analysis command="information" label="Value Information" order="320"
        group="Optimal Control" needs="controls and scenarios"
        description="Tells what it costs to assume the wrong scenario, and finds one policy for all of them."
        manual="information.md"
        class="org.ecoloop.analysis.control.information.InformationAnalysis"/>
    <analysis command="safe-zones" label="Map Safe Zones" order="330"
        group="Optimal Control" needs="controls and scenarios"
        description="Maps the initial stocks from which assuming the wrong scenario does little harm."
        manual="information.md"
        class="org.ecoloop.analysis.control.information.SafeZonesAnalysis"/>
  </extension>
</plugin>
