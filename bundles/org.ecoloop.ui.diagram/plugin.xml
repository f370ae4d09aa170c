<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ecoloop.ui.diagram.editor" name="Ecoloop Diagram Editor" icon="icons/diagram.svg" default="true" extensions="eco"
        class="org.ecoloop.ui.diagram.DiagramEditor" contributorClass="org.ecoloop.ui.diagram.EditMenuContributor">
      <contentTypeBinding contentTypeId="org.ecoloop.model.network"/>
    </editor>
  </extension>
  <extension point="org.ecoloop.ui.pages">
    <page id="org.ecoloop.ui.diagram.matrix" label="Matrix" manual="drawing.md#the-matrix" order="1" class="org.ecoloop.ui.diagram.matrix.MatrixPage"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ecoloop.ui.diagram.RecoveryStartup"/>
  </extension>
</plugin>
