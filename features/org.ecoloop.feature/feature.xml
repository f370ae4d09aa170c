<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ecoloop.feature" label="Ecoloop" version="0.1.0.qualifier" provider-name="Ecoloop">
  <description>Draw ecological-social networks as signed digraphs and analyse them.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.ecoloop.analysis" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.ensemble" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.hessian" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.loops" version="0.0.0"/>
  <plugin id="org.ecoloop.cli" version="0.0.0"/>
  <plugin id="org.ecoloop.equations" version="0.0.0"/>
  <plugin id="org.ecoloop.formats" version="0.0.0"/>
  <plugin id="org.ecoloop.formats.xpp" version="0.0.0"/>
  <plugin id="org.ecoloop.model" version="0.0.0"/>
  <plugin id="org.ecoloop.model.edit" version="0.0.0"/>
  <plugin id="org.ecoloop.numerics" version="0.0.0"/>
  <plugin id="org.ecoloop.simulation" version="0.0.0"/>
  <plugin id="org.ecoloop.render" version="0.0.0"/>
  <plugin id="org.ecoloop.ui" version="0.0.0"/>
  <plugin id="org.ecoloop.ui.diagram" version="0.0.0"/>
  <plugin id="org.ecoloop.render.charts" version="0.0.0"/>
  <plugin id="org.ecoloop.ui.forms" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.dynamics" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.games" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.control" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.foodweb" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.ecopath" version="0.0.0"/>
  <plugin id="org.ecoloop.formats.ecopath" version="0.0.0"/>
  <plugin id="org.ecoloop.ui.foodweb" version="0.0.0"/>
  <plugin id="org.ecoloop.ui.ecopath" version="0.0.0"/>
  <plugin id="org.ecoloop.formats.eco" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.strategies" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.uncertainty" version="0.0.0"/>
  <plugin id="org.ecoloop.analysis.fit" version="0.0.0"/>
</feature>
