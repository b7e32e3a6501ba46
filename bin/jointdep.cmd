@echo off
rem Runs the jointdep command on Windows, building it first if the sources have changed.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it. Quote an option that holds a space:
rem   set JAVA_OPTS=-Xmx8g "-Djava.io.tmpdir=D:\My files"
rem Values stay out of parenthesized blocks, which a bracket in a folder's name would end.
setlocal EnableExtensions DisableDelayedExpansion
for %%r in ("%~dp0..") do set "root=%%~fr\"
set "cache=%root%.cache\command-windows"
rem Java finds no resource of a jar that lies under a folder whose name ends in an exclamation mark.
if not "%root:!\=%"=="%root%" set "cache=%LOCALAPPDATA%\jointdep\command"
set "jar=%cache%\jointdep.jar"
set "listing=%cache%\sources.txt"

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
set "problem=Java was not found; install a JDK 17 or newer, or set JAVA_HOME to one"
if not exist "%java%" goto fail

if not exist "%cache%\" mkdir "%cache%" 2>nul
set "current=%TEMP%\jointdep-%RANDOM%-%TIME::=%.txt"
call :list >"%current%"
if not exist "%jar%" goto stale
fc /b "%current%" "%listing%" >nul 2>nul <nul
if not errorlevel 1 goto run

:stale
rem Windows lets one process at a time open the lock for writing.
set "problem=cannot build, because another build is running or its folder is not writable"
call :build 9>"%cache%\lock" <nul
if not defined problem goto run
del "%current%"
:fail
>&2 echo jointdep: %problem%
exit /b 1

:run
del "%current%"
rem The output is UTF-8. chcp would swallow standard input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "page=%%p"
if defined page chcp 65001 >nul <nul
"%java%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%jar%" org.jointdep.cli.Main %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% >nul <nul
exit /b %status%

:list
pushd "%root%"
for %%f in (pom.xml java-core\pom.xml java-table\pom.xml java-cli\pom.xml) do echo "%%~ff" %%~zf %%~tf
for /r java-core\src\main %%f in (*) do echo "%%f" %%~zf %%~tf
for /r java-table\src\main %%f in (*) do echo "%%f" %%~zf %%~tf
for /r java-cli\src\main %%f in (*) do echo "%%f" %%~zf %%~tf
popd
exit /b

:build
set "problem=this Java has no compiler; install a JDK 17 or newer, or set JAVA_HOME to one"
"%java%" --describe-module jdk.compiler >nul 2>nul
if errorlevel 1 exit /b
>&2 echo jointdep: building, only on the first run and after a change to the sources
if exist "%listing%" del "%listing%"
set "maven=.\mvnw.cmd"
for %%m in (mvn.cmd) do if not "%%~$PATH:m"=="" set "maven=mvn.cmd"
set problem=the build failed; its log is "%cache%\build.log"
pushd "%root%"
cmd /d /c %maven% -B -q -pl java-cli -am -Dmaven.test.skip=true package >"%cache%\build.log" 2>&1
set "status=%ERRORLEVEL%"
popd
if not "%status%"=="0" exit /b
set "problem=cannot replace the command while it is running; try again when it has ended"
copy /y "%root%java-cli\target\jointdep-command.jar" "%jar%" >nul
if errorlevel 1 exit /b
copy /y "%current%" "%listing%" >nul
set "problem="
exit /b
