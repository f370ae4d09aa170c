<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.formats.formats">
    <reader id="rpath" label="Ecopath model in Rpath's layout" extensions="csv,tsv,xlsx,txt" order="80" class="org.ecoloop.formats.ecopath.RpathReader"/>
    <reader id="eiixml" label="Ecopath with Ecosim model in XML" extensions="eiixml" order="81" class="org.ecoloop.formats.ecopath.ewe.XmlReader"/>
  </extension>
</plugin>
