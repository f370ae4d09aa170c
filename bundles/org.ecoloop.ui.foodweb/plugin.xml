<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ecoloop.ui.pages">
    <page id="org.ecoloop.ui.foodweb.page" label="Food Web" order="150" without="ecopath" manual="food-webs.md" class="org.ecoloop.ui.foodweb.FoodWebPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.ecoloop.ui.foodweb.newWeb" name="Random Food Web" category="org.ecoloop.ui" icon="platform:/plugin/org.ecoloop.ui/icons/model.png" class="org.ecoloop.ui.foodweb.NicheWebWizard">
      <description>A runnable food web from the niche model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ecoloop.ui.foodweb.newWeb" name="New Random Food Web" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.foodweb.NewWebHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=org.ecoloop.ui.newModel">
      <command commandId="org.ecoloop.ui.foodweb.newWeb" label="New Random Food Web…" mnemonic="W"/>
    </menuContribution>
  </extension>
</plugin>
