<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Model Pages" schema="schema/pages.exsd"/>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.ecoloop.ui.startup.EditorWatch"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.ecoloop.ui" name="Ecoloop"/>
    <view id="org.ecoloop.ui.results" name="Results" category="org.ecoloop.ui" icon="icons/results.png" class="org.ecoloop.ui.results.ResultsView"/>
    <view id="org.ecoloop.ui.properties" name="Properties" category="org.ecoloop.ui" icon="icons/properties.png" class="org.ecoloop.ui.properties.PropertiesView"/>
    <view id="org.ecoloop.ui.pages" name="Model Pages" category="org.ecoloop.ui" icon="icons/table.png" class="org.ecoloop.ui.parts.PagesView"/>
  </extension>

  <extension id="problem" name="Ecoloop Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="elementId"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ecoloop.ui" name="Ecoloop"/>
    <wizard id="org.ecoloop.ui.newModel" name="Ecoloop Model" category="org.ecoloop.ui" icon="icons/model.png" class="org.ecoloop.ui.files.NewModelWizard">
      <description>An empty diagram, empty Ecopath tables, or an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.ecoloop.ui" name="Ecoloop"/>
    <wizard id="org.ecoloop.ui.import" name="Model from Another Tool or a Spreadsheet" category="org.ecoloop.ui" icon="icons/import.png" class="org.ecoloop.ui.files.ImportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.ecoloop.ui" name="Ecoloop"/>
    <wizard id="org.ecoloop.ui.export" name="Model in Another Format" category="org.ecoloop.ui" icon="icons/export.png" class="org.ecoloop.ui.export.ExportWizard"/>
    <wizard id="org.ecoloop.ui.study" name="Study Report" category="org.ecoloop.ui" icon="icons/results.png" class="org.ecoloop.ui.export.StudyWizard"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.ecoloop.ui.subjects" namespace="org.ecoloop.ui" properties="isModel" type="java.lang.Object" class="org.ecoloop.ui.analyses.SubjectTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ecoloop.ui.modelOnTop">
      <with variable="activeEditor"><instanceof value="org.eclipse.ui.IEditorPart"/><test property="org.ecoloop.ui.isModel" forcePluginActivation="true"/></with>
    </definition>
    <definition id="org.ecoloop.ui.inModelEditor">
      <with variable="activePart"><instanceof value="org.eclipse.ui.IEditorPart"/><test property="org.ecoloop.ui.isModel" forcePluginActivation="true"/></with>
    </definition>
    <definition id="org.ecoloop.ui.modelSelected">
      <with variable="selection"><instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/><test property="org.ecoloop.ui.isModel" forcePluginActivation="true"/></with>
    </definition>
    <definition id="org.ecoloop.ui.modelAtHand">
      <or><reference definitionId="org.ecoloop.ui.modelOnTop"/><reference definitionId="org.ecoloop.ui.modelSelected"/></or>
    </definition>
    <definition id="org.ecoloop.ui.modelClicked">
      <or><reference definitionId="org.ecoloop.ui.inModelEditor"/><reference definitionId="org.ecoloop.ui.modelSelected"/></or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.ecoloop.ui" name="Ecoloop"/>
    <command id="org.ecoloop.ui.newModel" name="New Model" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.files.FileCommands"/>
    <command id="org.ecoloop.ui.newEcopath" name="New Ecopath Model" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.files.FileCommands"/>
    <command id="org.ecoloop.ui.open" name="Open Model" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.files.FileCommands"/>
    <command id="org.ecoloop.ui.import" name="Import Model" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.files.FileCommands"/>
    <command id="org.ecoloop.ui.paste" name="Paste Model from a Spreadsheet" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.files.FileCommands"/>
    <command id="org.ecoloop.ui.export" name="Export Model" categoryId="org.ecoloop.ui"/>
    <command id="org.ecoloop.ui.study" name="Study Report" categoryId="org.ecoloop.ui"/>
    <command id="org.ecoloop.ui.manual" name="Ecoloop Manual" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.ui.manual.ManualHandler">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
    <command id="org.ecoloop.ui.analyse" name="Analyse Model" categoryId="org.ecoloop.ui">
      <commandParameter id="analysis" name="Analysis" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ecoloop.ui.export" class="org.ecoloop.ui.export.ExportCommands">
      <enabledWhen><reference definitionId="org.ecoloop.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.ecoloop.ui.study" class="org.ecoloop.ui.export.ExportCommands">
      <enabledWhen><reference definitionId="org.ecoloop.ui.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.ecoloop.ui.analyse" class="org.ecoloop.ui.analyses.AnalyseHandler">
      <enabledWhen><reference definitionId="org.ecoloop.ui.modelAtHand"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.ecoloop.ui.scenarios" label="Scenario" mnemonic="c">
        <visibleWhen><reference definitionId="org.ecoloop.ui.modelOnTop"/></visibleWhen>
        <dynamic id="org.ecoloop.ui.scenarios.items" class="org.ecoloop.ui.parts.ScenarioItems"/>
      </menu>
      <menu id="org.ecoloop.ui.analyses" label="Analysis" mnemonic="y">
        <visibleWhen><reference definitionId="org.ecoloop.ui.modelAtHand"/></visibleWhen>
        <dynamic id="org.ecoloop.ui.analyses.main" class="org.ecoloop.ui.analyses.AnalysisMenu:main"/>
        <command commandId="org.ecoloop.ui.study" label="Study Report…"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=analyses">
      <dynamic id="org.ecoloop.ui.analyses.group" class="org.ecoloop.ui.analyses.AnalysisMenu:analyses">
        <visibleWhen><reference definitionId="org.ecoloop.ui.inModelEditor"/></visibleWhen>
      </dynamic>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <dynamic id="org.ecoloop.ui.analyses.additions" class="org.ecoloop.ui.analyses.AnalysisMenu:additions">
        <visibleWhen><reference definitionId="org.ecoloop.ui.modelClicked"/></visibleWhen>
      </dynamic>
      <command commandId="org.eclipse.ui.views.showView" label="Show Properties">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ecoloop.ui.properties"/>
        <visibleWhen><reference definitionId="org.ecoloop.ui.inModelEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
