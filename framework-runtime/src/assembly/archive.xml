<?xml version="1.0" encoding="UTF-8"?>
<!-- The distribution: target/phraselab, without what running it has left there. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${phraselab.home}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/phraselab</exclude>
        <exclude>cache/**</exclude>
        <exclude>**/workspace/**</exclude>
      </excludes>
    </fileSet>
    <!-- An empty folder for the launcher's class-data archive. -->
    <fileSet>
      <directory>${phraselab.home}/bin</directory>
      <outputDirectory>cache</outputDirectory>
      <excludes>
        <exclude>*/**</exclude>
      </excludes>
    </fileSet>
    <!-- Not in lib, which is a class path: a compiler would prefer these sources to the classes. -->
    <fileSet>
      <directory>../framework-api/target</directory>
      <outputDirectory>api</outputDirectory>
      <includes>
        <include>framework-api-${project.version}-sources.jar</include>
        <include>framework-api-${project.version}-javadoc.jar</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${phraselab.home}/bin/phraselab</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
