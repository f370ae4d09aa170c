<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.ecoloop.sirius" name="Ecoloop" class="org.ecoloop.sirius.bridge.Viewpoint"/>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.ecoloop.sirius.opening.SessionHook"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.styleConfigurationProvider">
    <styleConfigurationProvider providerClass="org.ecoloop.sirius.placement.OutlineAnchors"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor" class="org.ecoloop.sirius.editor.EditorAdapters">
      <adapter type="org.ecoloop.ui.editors.ModelEditor"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ecoloop.sirius.editor" name="Sirius Diagram" icon="icons/diagram.png" launcher="org.ecoloop.sirius.opening.SiriusLauncher">
      <contentTypeBinding contentTypeId="org.ecoloop.model.network"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.ecoloop.sirius.default" class="org.ecoloop.sirius.editor.DefaultEditor"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.ecoloop.sirius.preferences" name="Ecoloop in Sirius" class="org.ecoloop.sirius.opening.SiriusPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.ecoloop.sirius.open" name="Open as Sirius Diagram" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.sirius.opening.OpenHandler"/>
  </extension>
  <!-- Sirius itself gives this key to Bring Forward. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ecoloop.sirius.context" name="In an Ecoloop Diagram in Sirius" parentId="org.eclipse.sirius.diagram.ui.diagramContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace" contextId="org.ecoloop.sirius.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ecoloop.sirius.open" icon="icons/diagram.png"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.ecoloop.sirius.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.ecoloop.sirius.open">
        <visibleWhen>
          <iterate ifEmpty="false">
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.extension" value="ecoloop"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.gmf.runtime.diagram.ui.DiagramEditorContextMenu?before=umlAddGroup">
      <separator name="analyses" visible="true"/>
      <separator name="org.ecoloop.sirius.editsGroup" visible="true"/>
      <dynamic id="org.ecoloop.sirius.edits" class="org.ecoloop.sirius.editor.EditMenu"/>
    </menuContribution>
  </extension>
</plugin>
