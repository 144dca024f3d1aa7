<?xml version="1.0" encoding="UTF-8"?>
<!-- A plug-in project that stands alone: copy this directory anywhere. See docs/extending.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>power-norm</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <isochron.version>0.1.0</isochron.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.isochron</groupId>
      <artifactId>isochron-api</artifactId>
      <version>${isochron.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.isochron</groupId>
      <artifactId>isochron-testkit</artifactId>
      <version>${isochron.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <!-- The versions that Maven 3.8 would choose know neither Java 17 nor JUnit 5. -->
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
    </plugins>
  </build>
</project>
