@echo off
rem Starts Hoverplan. JAVA_HOME picks the Java, JAVA_OPTS adds to its options, and CLASSPATH adds jars.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined CLASSPATH set "JARS=%JARS%;%CLASSPATH%"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%JARS%" org.hoverplan.cli.Main %*
exit /b %ERRORLEVEL%
