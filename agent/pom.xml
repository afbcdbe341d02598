<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.regop</groupId>
    <artifactId>regop-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>agent</artifactId>
  <description>A Java agent that puts regop under java.util.regex.</description>

  <dependencies>
    <dependency>
      <groupId>dev.regop</groupId>
      <artifactId>engine-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The copy in the jar of engine-runtime serves at run time. -->
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>${asm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.22.3</version>
      <scope>test</scope>
    </dependency>
    <!-- For ServerIT. -->
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>11.0.29</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-el</artifactId>
      <version>11.0.29</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>9.2.0.Final</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- JAVA_TOOL_OPTIONS also reaches old JDKs, where the agent must get far enough to say that it is off. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>premain</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              <includes>
                <include>**/Premain.java</include>
                <include>**/AgentLoader.java</include>
              </includes>
              <proc>none</proc>
              <compilerArgs combine.self="override">
                <arg>-Xlint:none</arg>
                <arg>-implicit:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/regop-agent.jar</outputFile>
              <artifactSet>
                <includes>
                  <include>dev.regop:engine-runtime</include>
                </includes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>dev.regop.agent.jdk.</pattern>
                  <shadedPattern>java.util.regex.</shadedPattern>
                </relocation>
                <!-- The JVM puts this jar on the class path, where it must not hide the application's regop. -->
                <relocation>
                  <pattern>org.objectweb.asm.</pattern>
                  <shadedPattern>dev.regop.agent.engine.internal.asm.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.regop.</pattern>
                  <shadedPattern>dev.regop.agent.engine.</shadedPattern>
                  <excludes>
                    <exclude>dev.regop.agent.**</exclude>
                  </excludes>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>**/package-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <!-- The public API, and the declarations of the JDK's classes. -->
                    <exclude>dev/regop/*.class</exclude>
                    <exclude>dev/regop/agent/jdk/IntHashSet*</exclude>
                    <exclude>dev/regop/agent/jdk/Matcher*</exclude>
                    <exclude>dev/regop/agent/jdk/Pattern*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Premain-Class>dev.regop.agent.Premain</Premain-Class>
                    <Can-Retransform-Classes>true</Can-Retransform-Classes>
                    <Implementation-Title>regop agent</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
