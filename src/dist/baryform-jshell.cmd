@echo off
rem Opens JShell with the library and its imports loaded. It needs a JDK.
setlocal DisableDelayedExpansion
set "jshell=jshell"
if defined JAVA_HOME set "jshell=%JAVA_HOME%\bin\jshell"
"%jshell%" --class-path "%~dp0..\lib\baryform.jar" --startup DEFAULT --startup "%~dp0..\lib\imports.jsh" %*
exit /b %ERRORLEVEL%
