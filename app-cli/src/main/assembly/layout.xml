<?xml version="1.0" encoding="UTF-8"?>
<!-- What the launchers run: modules in lib, and native libraries, whose jars share module names, in lib/natives. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>layout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/main/assembly</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>*.options</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.lwjgl:*:jar:natives-*:*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/natives</outputDirectory>
      <includes>
        <include>org.lwjgl:*:jar:natives-*:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
