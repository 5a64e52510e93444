@echo off
rem Starts cat0. It reads JAVA_HOME, JAVA_OPTS, and CAT0_PLUGINS: jars or folders, with semicolons between.
setlocal

set "CAT0_JAVA=java"
if defined JAVA_HOME set "CAT0_JAVA=%JAVA_HOME:"=%\bin\java"

set "CAT0_CLASSPATH=%~dp0..\lib\*;%~dp0..\plugins\*"
if defined CAT0_PLUGINS set "CAT0_CLASSPATH=%CAT0_CLASSPATH%;%CAT0_PLUGINS%;%CAT0_PLUGINS:;=\*;%\*"

set "CAT0_COLLECTOR=-XX:+UseSerialGC"
set "CAT0_GIVEN=- %JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "CAT0_GIVEN=%CAT0_GIVEN:"=%"
if not "%CAT0_GIVEN:-XX:+Use=%"=="%CAT0_GIVEN%" set "CAT0_COLLECTOR="

"%CAT0_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 %CAT0_COLLECTOR% %JAVA_OPTS% -cp "%CAT0_CLASSPATH%" cat0.cli.Main %*
exit /b %ERRORLEVEL%
