@echo off
rem Runs a Trophos command, or opens the workbench.
setlocal
set "install=%~dp0"
set "java="
if defined JAVA_HOME call :try "%JAVA_HOME:"=%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for %%d in ("%ProgramFiles%\Eclipse Adoptium" "%ProgramFiles%\Java" "%ProgramFiles%\Microsoft" "%USERPROFILE%\.jdks") do call :search "%%~d"
if not defined java (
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
pushd "%install%plugins"
call :libraries boot
set "boot=%jars%"
call :libraries path
for %%j in (org.trophos.*.jar) do call :headless "%%~nxj"
popd
rem Commands write UTF-8. The console is switched to it, and back. Without "<nul", chcp would eat the command's input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "page=%%p"
if defined page chcp 65001 >nul <nul
"%java%" %options% "-Dtrophos.home=%home%" %TROPHOS_OPTS% "-Xbootclasspath/a:%boot%" -cp "%jars%" org.trophos.cli.TrophosCommand %*
set "outcome=%errorlevel%"
if defined page chcp %page% >nul <nul
rem 75 says that the argument is a file for the workbench.
if not %outcome%==75 exit /b %outcome%
set open="-Dtrophos.open=%~f1"

:workbench
set "name=workbench"
call :options workbench
pushd "%install%plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%install%plugins\%%~nxj"
for %%j in (org.trophos.app_*.jar) do set "build=%%~nj"
popd
"%java%" %options% "-Dtrophos.home=%home%" "-Declipse.p2.data.area=%home%\p2" %TROPHOS_OPTS% %open% ^
  -jar "%launcher%" -configuration "%home%\configuration\%build%" -data "%home%\workspace"
rem 23 and 24 ask for a restart.
if %errorlevel%==23 goto workbench
if %errorlevel%==24 goto workbench
exit /b %errorlevel%

:search
if not exist "%~1" exit /b
pushd "%~1"
for /d %%j in (*) do call :try "%~1\%%j\bin\java.exe"
popd
exit /b

rem Takes the first Java that is version 21 or newer.
:try
if defined java exit /b
if "%~1"=="" exit /b
if not exist "%~1" exit /b
set "major=0"
for /f "tokens=2,3" %%u in ('call "%~1" -version 2^>^&1') do if "%%u"=="version" set "major=%%~v"
for /f "delims=.-+" %%m in ("%major%") do set "major=%%m"
if %major% geq 21 set "java=%~1"
exit /b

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
for %%j in (%1_*.jar) do set "jars=%install%plugins\%%~nxj;%jars%"
exit /b

:headless
set "name=%~1"
if not "%name:.ui_=%"=="%name%" exit /b
if not "%name:.ui.=%"=="%name%" exit /b
if not "%name:.app_=%"=="%name%" exit /b
set "jars=%install%plugins\%name%;%jars%"
exit /b
