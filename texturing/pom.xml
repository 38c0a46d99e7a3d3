<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lambent</groupId>
    <artifactId>lambent-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lambent-texturing</artifactId>
  <description>Texture filters and mip pyramids</description>

  <dependencies>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
