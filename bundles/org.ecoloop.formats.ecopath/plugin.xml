<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.formats.formats">
    <reader id="rpath" label="Ecopath model in Rpath's layout" extensions="csv,tsv,xlsx,txt" order="80" class="org.ecoloop.formats.ecopath.RpathReader"/>
    <reader id="eiixml" label="Ecopath with Ecosim model in XML" extensions="eiixml" order="81" class="org.ecoloop.formats.ecopath.ewe.XmlReader"/>
    <reader id="ewemdb" label="Ecopath with Ecosim database" extensions="ewemdb,eweaccdb,mdb,accdb" order="82" class="org.ecoloop.formats.ecopath.ewe.AccessReader"/>
    <reader id="ewe-grids" label="Ecopath with Ecosim grids" extensions="csv" order="79" class="org.ecoloop.formats.ecopath.ewe.GridReader"/>
    <series id="ewe-series" label="EwE's time series, for Ecopath models" extensions="csv,tsv,txt,xlsx" class="org.ecoloop.formats.ecopath.series.TimeSeriesFile"/>
    <writer id="rpath" label="Ecopath tables in Rpath's layout" extensions="rpath.csv" order="75" class="org.ecoloop.formats.ecopath.RpathWriter"/>
  </extension>
</plugin>
