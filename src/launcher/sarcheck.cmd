@echo off
rem Starts an installed copy of sarcheck on Windows.
setlocal
for %%F in ("%~dp0..") do set "SARCHECK_HOME=%%~fF"

set "JAVA=java.exe"
if not defined JAVA_HOME goto checkJava
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:checkJava
rem Java 17 is the first to know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 goto run
>&2 echo sarcheck: Java 17 or later was not found. Install it, and put it on the PATH or set JAVA_HOME to its folder.
exit /b 2

:run
"%JAVA%" -Xlog:disable -XX:+UseSerialGC %JAVA_OPTS% %SARCHECK_JAVA_OPTS% "-Dsarcheck.rules=%SARCHECK_HOME%\rules" "-Dsarcheck.home=%SARCHECK_HOME%" -jar "%SARCHECK_HOME%\sarcheck.jar" %*
exit /b %ERRORLEVEL%
