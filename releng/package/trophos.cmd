@echo off
rem Runs a Trophos command, or opens the workbench.
setlocal
set "install=%~dp0"
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
  echo trophos: Java 21 or newer is needed; install it, or point JAVA_HOME at it 1>&2
  if "%~1"=="" pause
  exit /b 1
)
set "home=%TROPHOS_HOME%"
if not defined home set "home=%LOCALAPPDATA%\Trophos"
for %%h in ("%home%\.") do set "home=%%~fh"
set open=
if "%~1"=="" goto workbench

set "name=%~1"
call :options command
call :libraries boot
set "boot=%jars%"
call :libraries path
for %%j in ("%install%plugins\org.trophos.*.jar") do call :headless "%%~nxj"
"%java%" %options% "-Dtrophos.home=%home%" %TROPHOS_OPTS% "-Xbootclasspath/a:%boot%" -cp "%jars%" org.trophos.cli.TrophosCommand %*
rem 75 says that the argument is a file for the workbench.
if not %errorlevel%==75 exit /b %errorlevel%
set open="-Dtrophos.open=%~f1"

:workbench
set "name=workbench"
call :options workbench
for %%j in ("%install%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
for %%j in ("%install%plugins\org.trophos.app_*.jar") do set "build=%%~nj"
"%java%" %options% "-Dtrophos.home=%home%" "-Declipse.p2.data.area=%home%\p2" %TROPHOS_OPTS% %open% ^
  -jar "%launcher%" -configuration "%home%\configuration\%build%" -data "%home%\workspace"
rem 23 and 24 ask for a restart.
if %errorlevel%==23 goto workbench
if %errorlevel%==24 goto workbench
exit /b %errorlevel%

:options
set "options="
for /f "usebackq eol=# tokens=1,2" %%a in ("%install%jvm-options.txt") do call :option %1 %%a "%%b"
exit /b

:option
if not "%2"=="both" if not "%2"=="%1" if not "%2"=="%name%" exit /b
set "options=%options% %~3"
exit /b

:libraries
set "jars="
for /f "usebackq eol=# tokens=1,2" %%a in ("%install%command-libraries.txt") do if "%%a"=="%1" call :add %%b
exit /b

:add
for %%j in ("%install%plugins\%1_*.jar") do set "jars=%%~fj;%jars%"
exit /b

:headless
set "name=%~1"
if not "%name:.ui_=%"=="%name%" exit /b
if not "%name:.ui.=%"=="%name%" exit /b
if not "%name:.app_=%"=="%name%" exit /b
set "jars=%install%plugins\%name%;%jars%"
exit /b
