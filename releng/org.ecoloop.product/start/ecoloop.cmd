@echo off
rem Starts Ecoloop: the workbench without arguments or with files, otherwise one command (see --help).
rem JAVA_HOME picks the Java; ECOLOOP_JAVA_OPTIONS adds options for it, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for /f "delims=" %%F in ('dir /b "%~dp0plugins\org.eclipse.equinox.launcher_*.jar"') do set "LAUNCHER=%~dp0plugins\%%F"
set "OPTIONS=-Dfile.encoding=UTF-8 %ECOLOOP_JAVA_OPTIONS%"
set "OPTIONS=-XX:CompileCommand=quiet -XX:CompileCommand=dontinline,org.ecoloop.analysis.ensemble.algebra.Lanes::* %OPTIONS%"
if "%~1"=="" goto workbench
if not "%~x1"=="" goto workbench

rem -Xlog: Java ignores a class archive that does not fit, but would say so on standard output.
set "COMMON=-Djava.awt.headless=true -XX:+UseSerialGC -XX:-UsePerfData -XX:NewSize=96m -Xlog:disable -Dosgi.startLevel=4"
set "APPLICATION=-nosplash -application org.ecoloop.cli.application -data @none"
set "CACHE=%~dp0.cache"
if exist "%CACHE%" goto command
rem Of commands that start together, the one that makes the folder archives the classes of a typical run.
rem That run is interpreted, or Java 17 would never compile some of the archived methods.
mkdir "%CACHE%" 2>nul
if errorlevel 1 goto command
"%JAVA%" %COMMON% -jar "%LAUNCHER%" %APPLICATION% --help <nul >nul 2>&1
"%JAVA%" %COMMON% -Xint "-XX:ArchiveClassesAtExit=%CACHE%\classes.new" -jar "%LAUNCHER%" %APPLICATION% stability "%~dp0examples\kelp-4.ecoloop" --draws 300 <nul >nul 2>&1
if %ERRORLEVEL%==0 move "%CACHE%\classes.new" "%CACHE%\classes.jsa" >nul 2>&1

:command
set "ARCHIVE="
if exist "%CACHE%\classes.jsa" set ARCHIVE="-XX:SharedArchiveFile=%CACHE%\classes.jsa"
rem The console takes UTF-8 while the command runs. Left to itself, chcp would swallow piped input.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" %COMMON% %ARCHIVE% %OPTIONS% -jar "%LAUNCHER%" %APPLICATION% %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

rem Exit codes 23 and 24 ask for a restart, as after installing an update.
:workbench
rem Sirius's menus fail without AWT's clipboard. Nothing else wants AWT to have a display.
set "HEADLESS=true"
if exist "%~dp0plugins\org.eclipse.sirius.diagram.ui_*" set "HEADLESS=false"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Djava.awt.headless=%HEADLESS% %OPTIONS% -jar "%LAUNCHER%" -nosplash -data @noDefault %*
if %ERRORLEVEL%==23 goto workbench
if %ERRORLEVEL%==24 goto workbench
exit /b %ERRORLEVEL%
