<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lambent</groupId>
    <artifactId>lambent-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lambent-examples</artifactId>
  <description>Puts the sources of the standalone examples through the formatter and the linter</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- .ci/follow-docs runs the tests, in the examples' own builds. -->
    <skipTests>true</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-backend-raytrace</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lambent</groupId>
      <artifactId>lambent-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.build.directory}/sources</sourceDirectory>
    <testSourceDirectory>plugin/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>*/src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <!-- One compilation cannot hold two modules, so the sources are gathered without their descriptors. -->
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <phase>generate-sources</phase>
            <configuration>
              <outputDirectory>${project.build.directory}/sources</outputDirectory>
              <resources>
                <resource>
                  <directory>plugin/src/main/java</directory>
                  <excludes>
                    <exclude>module-info.java</exclude>
                  </excludes>
                </resource>
                <resource>
                  <directory>embedding/src/main/java</directory>
                  <excludes>
                    <exclude>module-info.java</exclude>
                  </excludes>
                </resource>
                <resource>
                  <directory>integrator/src/main/java</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
