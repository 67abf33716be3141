<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.phraselab</groupId>
    <artifactId>phraselab</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>plugins</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>text</module>
    <module>aligners</module>
    <module>symmetrizers</module>
    <module>extractors</module>
    <module>phrase-tables</module>
    <module>features</module>
    <module>language-models</module>
    <module>options</module>
    <module>search</module>
    <module>tuners</module>
    <module>metrics</module>
    <module>commands</module>
    <module>neural</module>
    <module>slurm</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.phraselab</groupId>
      <artifactId>framework-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Requires>&gt;=${project.version}</Plugin-Requires>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
