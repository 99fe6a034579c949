<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of the build that copy and pack files. pom.xml runs them, with its properties. -->
<project name="numsim">
  <property name="out" location="${project.build.directory}"/>
  <property name="release" value="numsim-${project.version}"/>

  <target name="zip">
    <fixcrlf srcdir="src/dist" includes="numsim" destdir="${out}" eol="lf"/>
    <fixcrlf srcdir="src/dist" includes="numsim.cmd" destdir="${out}" eol="crlf"/>
    <chmod file="${out}/numsim" perm="755"/>
    <chmod file="${out}/numsim.cmd" perm="644"/>
    <delete file="${out}/${release}.zip"/>
    <zip destfile="${out}/${release}.zip" level="1">
      <zipfileset prefix="${release}" file="${out}/numsim" filemode="755"/>
      <zipfileset prefix="${release}" dir="${out}"
                  includes="numsim.jar numsim.cmd completion.sh scenario.schema.json THIRD-PARTY-LICENSES.txt"/>
      <zipfileset prefix="${release}" dir="." includes="README.md docs/** topologies/**"/>
    </zip>
  </target>

  <!-- Javadoc does not know @API, so it reads a copy of the source that has @hidden tags. -->
  <target name="javadoc-sources">
    <delete dir="${out}/javadoc-sources"/>
    <copy todir="${out}/javadoc-sources">
      <fileset dir="src/main/java"/>
    </copy>
    <replaceregexp flags="g" encoding="UTF-8" replace="/** @hidden */ \0"
                   match="(@\w+(\([^()]*\))?\s+)*@API\(status = [\w.]*INTERNAL\)">
      <fileset dir="${out}/javadoc-sources"/>
    </replaceregexp>
    <!-- The types inside a hidden type need the tag too. -->
    <replaceregexp flags="gm" encoding="UTF-8" replace="/** @hidden */ \0"
                   match="^ +(@.*\s+)*([a-z]+ )*(class|enum|interface|record) [A-Z]">
      <fileset dir="${out}/javadoc-sources">
        <containsregexp expression="^/\*\* @hidden"/>
      </fileset>
    </replaceregexp>
  </target>

  <target name="app">
    <delete dir="${out}/app"/>
    <copy file="${out}/numsim.jar" todir="${out}/app-input" overwrite="true"/>
    <!-- Without a console, the commands would print nothing on Windows. -->
    <condition property="console" value="--win-console" else="">
      <os family="windows"/>
    </condition>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --name numsim --main-jar numsim.jar ${console}"/>
      <arg value="--input"/>
      <arg file="${out}/app-input"/>
      <arg value="--dest"/>
      <arg file="${out}/app"/>
      <arg line="--java-options -XX:MaxRAMPercentage=75"/>
      <arg line="--java-options -Dnumsim.optionsVariable=JAVA_TOOL_OPTIONS"/>
      <!-- Plug-ins given as source need jdk.compiler and jdk.zipfs. -->
      <arg line="--add-modules java.desktop,java.logging,java.scripting,java.sql,jdk.accessibility,jdk.charsets,jdk.compiler,jdk.management,jdk.zipfs"/>
    </exec>
  </target>
</project>
