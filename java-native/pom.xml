<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.jointdep</groupId>
    <artifactId>jointdep-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>jointdep-native</artifactId>
  <description>The entry points of libjointdep, the C library.</description>

  <properties>
    <!-- The module has no Java API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jointdep</groupId>
      <artifactId>jointdep</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.sdk</groupId>
      <artifactId>nativeimage</artifactId>
      <version>25.0.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The release route, which needs GraalVM. Native Image exports only its own entry points from
         what it links, so the C layer becomes a second library beside the image. -->
    <profile>
      <id>native</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.graalvm.buildtools</groupId>
            <artifactId>native-maven-plugin</artifactId>
            <version>0.11.5</version>
            <extensions>true</extensions>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile-no-fork</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <imageName>libjointdep-image</imageName>
              <sharedLibrary>true</sharedLibrary>
              <outputDirectory>${project.build.directory}/release</outputDirectory>
              <metadataRepository>
                <enabled>false</enabled>
              </metadataRepository>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${project.basedir}/tools/link</executable>
                  <arguments>
                    <argument>${project.build.directory}/release/libjointdep.so</argument>
                    <argument>-I${project.build.directory}/release</argument>
                    <argument>-L${project.build.directory}/release</argument>
                    <argument>-ljointdep-image</argument>
                    <argument>-Wl,-rpath,$ORIGIN</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
