<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.formats.formats">
    <reader id="eco" label="Ecoloop model as text" extensions="eco" order="15" class="org.ecoloop.formats.eco.EcoFormat"/>
    <writer id="eco" label="Ecoloop model as text" extensions="eco" order="15" class="org.ecoloop.formats.eco.EcoFormat"/>
  </extension>
</plugin>
