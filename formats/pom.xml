<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lambent</groupId>
    <artifactId>lambent-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lambent-formats</artifactId>
  <description>Scene files, models and images in pure Java</description>

  <dependencies>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-lighting</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-shading</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-texturing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
