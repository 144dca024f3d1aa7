<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.isochron</groupId>
    <artifactId>isochron-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>isochron-plots</artifactId>
  <name>Isochron plots</name>
  <dependencies>
    <dependency>
      <groupId>io.isochron</groupId>
      <artifactId>isochron-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For its font and font parser: with them, pictures need no installed fonts. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
  </dependencies>
</project>
