<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.ecoloop.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Ecoloop" application="org.ecoloop.workbench.application">
      <property name="appName" value="Ecoloop"/>
      <property name="windowImages" value="icons/ecoloop-16.png,icons/ecoloop-32.png,icons/ecoloop-128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="aboutImage" value="icons/about.png"/>
      <property name="aboutText" value="&#10;Ecoloop {0}&#10;&#10;Draw ecological-social networks as signed digraphs and analyse them.&#10;&#10;Free software under the Eclipse Public License 2.0, built on the Eclipse platform."/>
      <property name="cssTheme" value="org.ecoloop.workbench.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.ecoloop.workbench.theme" label="Ecoloop" basestylesheeturi="css/ecoloop.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ecoloop.workbench.perspective" name="Ecoloop" class="org.ecoloop.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ecoloop.workbench.welcome" name="Welcome" icon="platform:/plugin/org.ecoloop.ui/icons/model.png" class="org.ecoloop.workbench.Welcome"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.ecoloop.workbench.problems" name="Problems" category="org.ecoloop.ui" icon="platform:/plugin/org.ecoloop.ui/icons/problems.png" class="org.ecoloop.workbench.ProblemsView"/>
  </extension>

  <!-- Never enabled: it hides the menu items and buttons that the platform adds for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.ecoloop.workbench.programming" name="Programming tools"/>
    <activityPatternBinding activityId="org.ecoloop.workbench.programming"
        pattern="org\.eclipse\.(ui|team|compare|ltk|equinox\.p2|platform)[^/]*/(?!.*\.(ProblemView|PropertySheet|SitesPreferencePage|ProvisioningPreferencePage)$).*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.ecoloop.workbench.welcome" name="Welcome" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.workbench.WindowCommands"/>
    <command id="org.ecoloop.workbench.close" name="Close" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.workbench.WindowCommands"/>
    <command id="org.ecoloop.workbench.preferences" name="Preferences" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.workbench.WindowCommands"/>
    <command id="org.ecoloop.workbench.resetLayout" name="Reset Layout" categoryId="org.ecoloop.ui" defaultHandler="org.ecoloop.workbench.WindowCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.ecoloop.workbench.keys" name="Ecoloop" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow" commandId="org.ecoloop.ui.manual"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+N" commandId="org.ecoloop.ui.newModel"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+O" commandId="org.ecoloop.ui.open"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+R" commandId="org.ecoloop.ui.analyse"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+W" commandId="org.ecoloop.workbench.close"/>
    <key schemeId="org.ecoloop.workbench.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=fileStart">
      <command commandId="org.ecoloop.ui.newModel" label="New Model…" mnemonic="N"/>
      <command commandId="org.ecoloop.ui.open" label="Open…" mnemonic="O"/>
      <separator name="new.ext"/>
      <menu id="org.ecoloop.workbench.recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.ecoloop.workbench.recent.files" class="org.ecoloop.workbench.RecentFiles"/>
      </menu>
      <separator name="saving" visible="true"/>
      <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
      <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
      <command commandId="org.ecoloop.workbench.close" label="Close" mnemonic="C"/>
      <separator name="exchange" visible="true"/>
      <command commandId="org.ecoloop.ui.import" label="Import…" mnemonic="I"/>
      <command commandId="org.ecoloop.ui.paste" label="Paste from a Spreadsheet…" mnemonic="P"/>
      <command commandId="org.ecoloop.ui.export" label="Export…" mnemonic="E"/>
      <command commandId="org.ecoloop.ui.study" label="Study Report…" mnemonic="t"/>
      <separator name="quitting" visible="true"/>
      <command commandId="org.ecoloop.workbench.preferences" label="Preferences…" mnemonic="f"/>
      <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=editStart">
      <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
      <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
      <separator name="selection" visible="true"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename" mnemonic="n"/>
      <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=viewStart">
      <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ecoloop.ui.properties"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Results" mnemonic="R">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ecoloop.ui.results"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ecoloop.workbench.problems"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Model Pages" mnemonic="M">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.ecoloop.ui.pages"/>
      </command>
      <separator name="layout" visible="true"/>
      <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore Panel" mnemonic="x"/>
      <command commandId="org.ecoloop.workbench.resetLayout" label="Reset Layout" mnemonic="L"/>
      <separator name="models" visible="true"/>
      <dynamic id="org.ecoloop.workbench.models" class="org.ecoloop.workbench.OpenModels"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.ecoloop.ui.manual" label="Manual" mnemonic="M"/>
      <command commandId="org.ecoloop.ui.manual" label="Tutorial" mnemonic="T">
        <parameter name="page" value="tutorial.md"/>
      </command>
      <command commandId="org.ecoloop.workbench.welcome" label="Welcome and Examples" mnemonic="W"/>
      <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
      <separator name="about" visible="true"/>
      <command commandId="org.eclipse.ui.help.aboutAction" label="About Ecoloop" mnemonic="A"/>
    </menuContribution>
  </extension>
</plugin>
