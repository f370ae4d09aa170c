<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.ui.pages">
    <page id="org.ecoloop.ui.forms.equations" label="Equations" order="100" class="org.ecoloop.ui.forms.EquationsPage"/>
    <page id="org.ecoloop.ui.forms.data" label="Data" manual="forms.md#the-data-page" order="150" class="org.ecoloop.ui.forms.data.DataPage"/>
    <page id="org.ecoloop.ui.forms.agents" label="Agents" order="200" class="org.ecoloop.ui.forms.AgentsPage"/>
    <page id="org.ecoloop.ui.forms.control" label="Control" order="300" class="org.ecoloop.ui.forms.ControlPage"/>
    <page id="org.ecoloop.ui.forms.text" label="Text" manual="forms.md#the-text-page" order="900" class="org.ecoloop.ui.forms.text.TextPage"/>
  </extension>
</plugin>
