@echo off
rem Runs the command line. Put an expression in double quotes.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %JAVA_OPTS% -cp "%~dp0..\lib\baryform.jar" org.baryform.cli.Main %*
exit /b %ERRORLEVEL%
