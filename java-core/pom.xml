<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.jointdep</groupId>
    <artifactId>jointdep-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>jointdep</artifactId>
  <description>The jointdep library: all the statistics, and their figures and tables.</description>

  <properties>
    <!-- Most of the tests keep only one processor busy. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/jointdep-bundle.jar is what R and Python load. Its dependencies are relocated,
           because the JVM may already hold another package's versions of them. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/jointdep-bundle.jar</outputFile>
              <minimizeJar>true</minimizeJar>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.jointdep.shaded</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.pdfbox</pattern>
                  <shadedPattern>org.jointdep.shaded.pdfbox</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.fontbox</pattern>
                  <shadedPattern>org.jointdep.shaded.fontbox</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.dhatim.fastexcel</pattern>
                  <shadedPattern>org.jointdep.shaded.fastexcel</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.github.rzymek.opczip</pattern>
                  <shadedPattern>org.jointdep.shaded.opczip</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>assets/**</exclude>
                    <!-- What PDFBox needs only for other fonts, and for features that no figure has. -->
                    <exclude>%regex[org/apache/fontbox/cmap/(?!Identity-)[^.]+]</exclude>
                    <exclude>%regex[org/apache/fontbox/(cff|type1)/.*]</exclude>
                    <exclude>%regex[org/apache/pdfbox/pdmodel/(fdf|documentinterchange|common/function|graphics/(image|shading)|interactive/(action|annotation|form))/.*]</exclude>
                    <exclude>org/apache/pdfbox/resources/afm/**</exclude>
                  </excludes>
                </filter>
                <!-- It finds its own classes by name. -->
                <filter>
                  <artifact>commons-logging:commons-logging</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- bin/test quick leaves out the slowest classes, and any test with the tag "slow". -->
    <profile>
      <id>quick</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <excludedGroups>slow</excludedGroups>
              <excludes>
                <exclude>**/*$*</exclude>
                <exclude>**/AnalysisPageTest.java</exclude>
                <exclude>**/BrowserTest.java</exclude>
                <exclude>**/CalibrationTest.java</exclude>
                <exclude>**/CountingTest.java</exclude>
                <exclude>**/DefaultSeedTest.java</exclude>
                <exclude>**/EvidenceTest.java</exclude>
                <exclude>**/LargeStudyTest.java</exclude>
                <exclude>**/MapPageTest.java</exclude>
                <exclude>**/MonotoneFitPropertiesTest.java</exclude>
                <exclude>**/OmnibusTestTest.java</exclude>
                <exclude>**/SmallHeapTest.java</exclude>
                <exclude>**/StructureTest.java</exclude>
                <exclude>**/TiedIndexTest.java</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
