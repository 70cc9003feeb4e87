<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hedgeway</groupId>
    <artifactId>org.hedgeway.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.hedgeway.cli.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- These tests run the product, so a parallel build must make that first. -->
  <dependencies>
    <dependency>
      <groupId>org.hedgeway</groupId>
      <artifactId>org.hedgeway.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
