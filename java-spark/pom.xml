<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.jointdep</groupId>
    <artifactId>jointdep-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>jointdep-spark</artifactId>
  <description>The dependence map and test on Apache Spark.</description>

  <dependencies>
    <dependency>
      <groupId>org.jointdep</groupId>
      <artifactId>jointdep</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>jointdep-spark</finalName>
  </build>
</project>
