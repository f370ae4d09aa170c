<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.ui.pages">
    <page id="org.ecoloop.ui.ecopath.groups" label="Groups" order="60" with="ecopath" manual="ecopath.md" class="org.ecoloop.ui.ecopath.GroupsPage"/>
    <page id="org.ecoloop.ui.ecopath.diets" label="Diets" order="62" with="ecopath" manual="ecopath.md" class="org.ecoloop.ui.ecopath.DietsPage"/>
    <page id="org.ecoloop.ui.ecopath.fleets" label="Fleets" order="64" with="ecopath" manual="ecopath.md" class="org.ecoloop.ui.ecopath.FleetsPage"/>
    <page id="org.ecoloop.ui.ecopath.ecosim" label="Ecosim" order="66" with="ecopath" manual="ecosim.md" class="org.ecoloop.ui.ecopath.EcosimPage"/>
  </extension>
</plugin>
