<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ecoloop</groupId>
    <artifactId>org.ecoloop.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ecoloop.analysis.fit</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
