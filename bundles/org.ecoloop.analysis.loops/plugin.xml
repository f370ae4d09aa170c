<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.analysis.analyses">
    <analysis command="stability" label="Analyze Stability" order="10"
        description="Tells whether the system recovers from a small disturbance, and why."
        manual="stability.md"
        class="org.ecoloop.analysis.loops.stability.StabilityAnalysis"/>
    <analysis command="loops" label="List Feedback Loops" order="20" group="Loops and Presses"
        description="Counts and lists the feedback loops with their signs, and the sources and sinks."
        manual="loops.md"
        class="org.ecoloop.analysis.loops.LoopsAnalysis"/>
    <analysis command="paths" label="Trace Paths" order="30" group="Loops and Presses"
        description="Lists the paths from one variable to another and the way that each pulls."
        manual="loops.md"
        class="org.ecoloop.analysis.loops.press.PathsAnalysis"/>
    <analysis command="press" label="Predict Responses to a Press" order="40" group="Loops and Presses"
        description="Predicts which way each variable moves under a lasting push on others."
        manual="press.md"
        class="org.ecoloop.analysis.loops.press.PressAnalysis"/>
  </extension>
</plugin>
