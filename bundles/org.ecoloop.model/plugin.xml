<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="expansions" name="Derived equations" schema="schema/expansions.exsd"/>
  <extension-point id="rules" name="Validation rules" schema="schema/rules.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:ecoloop:model:2" class="org.ecoloop.model.EcoloopPackage" genModel="model/ecoloop.genmodel"/>
    <!-- Saved Sirius diagrams and compiled plug-ins hold the earlier namespace. -->
    <package uri="urn:ecoloop:model:1" class="org.ecoloop.model.EcoloopPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="ecoloop" class="org.ecoloop.model.io.NetworkResourceFactory"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ecoloop.model.network" name="Ecoloop model" file-extensions="ecoloop" default-charset="UTF-8"/>
  </extension>
</plugin>
