@echo off
rem Starts the product in this folder: the workbench for no arguments or "open", else the command line.
rem NESTWORK_OPTS adds options for Java, such as -Xmx16g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" --version >nul 2>&1 || (
  echo nestwork: Java 17 or later is needed, but was not found. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)
if not defined NESTWORK_DROPINS set "NESTWORK_DROPINS=%~dp0dropins"
if not defined NESTWORK_SETTINGS set "NESTWORK_SETTINGS=%APPDATA%\Nestwork"
set options=-XX:MaxRAMPercentage=70 -Dfile.encoding=UTF-8 -Djava.awt.headless=true %NESTWORK_OPTS%

if "%~1"=="" goto workbench
if "%~1"=="open" if not "%~2"=="--help" if not "%~2"=="-h" goto workbench
"%java%" %options% -XX:+UseParallelGC -Xmn256m -cp "%~dp0cli\nestwork.jar;%NESTWORK_DROPINS%\*" org.nestwork.cli.Main %*
exit /b %errorlevel%

:workbench
for %%j in ("%~dp0plugins\org.nestwork.app_*") do set "build=%%~nj"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
"%java%" %options% -XX:+UseG1GC -jar "%launcher%" -configuration "%LOCALAPPDATA%\Nestwork\%build%" -data "%NESTWORK_SETTINGS%" %*
exit /b %errorlevel%
