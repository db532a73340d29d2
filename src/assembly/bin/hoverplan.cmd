@echo off
rem Starts Hoverplan. JAVA_HOME picks the Java, JAVA_OPTS adds to its options, and CLASSPATH adds jars.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined CLASSPATH set "JARS=%JARS%;%CLASSPATH%"

rem Class-data sharing; ClassArchive.java says how the archive is made. Each Java and each build has a
rem folder of its own. Java passes over an archive that does not fit or is damaged, in silence.
set "SHARE="
set "CACHE="
if not defined HOVERPLAN_CACHE if defined LOCALAPPDATA set "HOVERPLAN_CACHE=%LOCALAPPDATA%\hoverplan"
if not defined HOVERPLAN_CACHE goto start
if "%HOVERPLAN_CACHE%"=="none" goto start
if defined CLASSPATH goto start
set "EXE=%JAVA%.exe"
if not defined JAVA_HOME for %%F in (java.exe) do set "EXE=%%~$PATH:F"
for %%F in ("%~dp0..\lib\hoverplan.jar") do for %%J in ("%EXE%") do set "BUILD=%%~zF-%%~tF-%%~zJ-%%~tJ"
set "BUILD=%BUILD:/=%"
set "BUILD=%BUILD::=%"
set "BUILD=%BUILD:.=%"
set "FOLDER=%HOVERPLAN_CACHE%\classes-%BUILD: =%"
mkdir "%FOLDER%" 2>nul
set CACHE="-Dhoverplan.classCache=%FOLDER%"
if exist "%FOLDER%\hoverplan.jsa" set SHARE=-XX:+VerifySharedSpaces "-XX:SharedArchiveFile=%FOLDER%\hoverplan.jsa"

:start
rem The optimizing compiler waits longer than usual, so that it reaches the inner loops first.
set "COMPILER=-XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=2400"
set "COMPILER=%COMPILER% -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=160000"
set "COMPILER=%COMPILER% -XX:MaxRecursiveInlineLevel=0"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  --enable-native-access=ALL-UNNAMED -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  %COMPILER% %SHARE% %CACHE% %JAVA_OPTS% -cp "%JARS%" org.hoverplan.cli.Main %*
exit /b %ERRORLEVEL%
