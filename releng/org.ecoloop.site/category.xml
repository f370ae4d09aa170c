<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ecoloop.feature"><category name="ecoloop"/></feature>
  <feature id="org.ecoloop.sirius.feature"><category name="sirius"/></feature>
  <category-def name="ecoloop" label="Ecoloop">
    <description>The diagram editor, all analyses, importers and the command line.</description>
  </category-def>
  <category-def name="sirius" label="Ecoloop for Sirius">
    <description>Edit the same models as Sirius diagrams. Sirius is installed from its own site.</description>
  </category-def>
  <!-- Sirius's own site, and the Eclipse release that holds what Sirius needs: GMF, GEF and EMF's editors. -->
  <repository-reference location="https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09/" enabled="true"/>
  <repository-reference location="https://download.eclipse.org/releases/2025-12/" enabled="true"/>
  <!-- Libraries are offered here, not in a feature, which would pin their versions against the user's own. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apfloat"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.force"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="com.healthmarketscience.jackcess"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.ode"/>
  <bundle id="org.hipparchus.optim"/>
  <bundle id="org.hipparchus.stat"/>
  <bundle id="org.jgrapht.core"/>
  <bundle id="org.jheaps"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="picocli"/>
</site>
