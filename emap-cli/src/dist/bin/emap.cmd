@echo off
rem Runs emap with Java 17 or newer, from JAVA_HOME or the PATH. JAVA_OPTS go to Java, as in -Xmx8g.
setlocal
set "EMAP_JAVA=java"
if defined JAVA_HOME set "EMAP_JAVA=%JAVA_HOME%\bin\java"
"%EMAP_JAVA%" -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%~dp0..\lib\emap.jar" %*
exit /b %ERRORLEVEL%
