@echo off
rem Starts numsim.jar, which lies beside this file. See docs/install.md.
rem
rem   JAVA_HOME    the Java to use, in place of the one on the PATH
rem   NUMSIM_OPTS  options for Java, such as -Xmx8g
rem
rem No block in brackets is used, because a path such as "Program Files (x86)" would end it.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0numsim.jar"
if not exist "%jar%" goto no_jar

set "java="
set "old="
if defined JAVA_HOME call :from_home
if not defined java call :from_path
if not defined java goto no_java

"%java%" -XX:MaxRAMPercentage=75 -Xlog:disable -Dnumsim.optionsVariable=NUMSIM_OPTS %NUMSIM_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:from_home
set "candidate=%JAVA_HOME:"=%\bin\java.exe"
goto try

:from_path
set "candidate="
for %%j in (java.exe) do set "candidate=%%~$PATH:j"
if not defined candidate exit /b

rem Takes the candidate if it is Java 17 or later. Java 8 calls itself 1.8, which is also too old.
:try
if not exist "%candidate%" exit /b
set "major=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%candidate%" --version 2^>nul') do call :first %%v
if %major% geq 17 set "java=%candidate%"
if not defined java set "old=%candidate%"
exit /b

rem The first line is like "openjdk 17.0.2". Java 8 does not know --version, and gives no line.
:first
if "%major%"=="0" set /a "major=%~1" 2>nul
exit /b

:no_jar
echo "%jar%" is missing. Unpack the whole zip, and keep the launcher beside the jar. 1>&2
goto fail

:no_java
if defined old echo numsim needs Java 17 or later. "%old%" is too old, or does not start. 1>&2
if not defined old echo numsim needs Java 17 or later. No Java was found in JAVA_HOME or on the PATH. 1>&2
echo Install one, for example from https://adoptium.net, or set JAVA_HOME to its folder. 1>&2

:fail
rem After a double click, the console would close before the message could be read.
if "%~1"=="" pause
exit /b 2
