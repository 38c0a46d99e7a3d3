@echo off
rem Runs Lambent: in a checkout from its sources, building it first if they have changed, and as bin\lambent.cmd of
rem the distribution from the lib folder beside bin. See docs/command-line.md.
setlocal
set "root=%~dp0"
set "work=%root%target\launcher"
set "lib=%work%\lib"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
    echo lambent: error: Java 17 or later was not found; install a JDK, or set JAVA_HOME 1>&2
    exit /b 1
)

if not exist "%root%pom.xml" (
    set "lib=%root%..\lib"
    goto run
)
call :fresh && goto run
where /q mvn
if errorlevel 1 (
    echo lambent: error: Maven was not found; install Maven 3.8 or later, which builds Lambent 1>&2
    exit /b 1
)
if not exist "%work%" mkdir "%work%"

rem Only one process can have the lock file open for writing. The others skip the block and try again.
:lock
set "result="
2>nul (9>"%work%\lock" call :build)
if not defined result (
    powershell -NoProfile -Command "Start-Sleep 1"
    goto lock
)
if "%result%"=="failed" (
    type "%work%\build.log" 1>&2
    echo lambent: error: the build failed 1>&2
    exit /b 1
)

:run
set "tuning=short-run"
for %%c in (bench view batch bake fit) do if "%~1"=="%%c" set "tuning=long-run"
call :tune %*
rem The JVM refuses two collectors.
set "flags="
(set JAVA_OPTS & set JDK_JAVA_OPTIONS & set JAVA_TOOL_OPTIONS) 2>nul | findstr /l "XX:+UseG1GC XX:+UseSerialGC XX:+UseZGC XX:+UseShenandoahGC" >nul && set "flags=-XX:-UseParallelGC"
(set JAVA_OPTS & set JDK_JAVA_OPTIONS & set JAVA_TOOL_OPTIONS) 2>nul | findstr /l "XX:+UseParallelGC" >nul && set "flags="
"%java%" "@%lib%\jvm.options" "@%lib%\modules.options" "@%lib%\%tuning%.options" %flags% %JAVA_OPTS% --module-path "%lib%" --class-path "%lib%\natives\*" --module dev.lambent.cli/dev.lambent.cli.Main %*
exit /b %errorlevel%

rem Tracing lasts long enough to repay the compilers' full effort.
:tune
if "%~1"=="" exit /b 0
if "%~1"=="raytrace" set "tuning=long-run"
shift
goto tune

rem Succeeds if nothing changed after the last good build began. Deleting a file changes its folder.
:fresh
if not exist "%lib%" exit /b 1
if not exist "%work%\built" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:root; $built = (Get-Item target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml, *\src\main) + @(Get-Item *\src\main | Get-ChildItem -Recurse); exit [int][bool]($sources | Where-Object LastWriteTime -gt $built)"
exit /b %errorlevel%

:build
set "result=built"
call :fresh && exit /b 0
set "result=failed"
echo %time%>"%work%\built.next"
rem Maven keeps the output of deleted sources, so every module starts from nothing.
for /d %%m in ("%root%*") do if exist "%%~m\target\launcher" rmdir /s /q "%%~m\target\launcher"
call mvn -B -q -f "%root%pom.xml" -Dlauncher -pl app-cli -am package <nul >"%work%\build.log" 2>&1 || exit /b 1
if exist "%lib%" rmdir /s /q "%lib%"
move "%root%app-cli\target\launcher\lambent\lib" "%lib%" >>"%work%\build.log" 2>&1 || exit /b 1
move /y "%work%\built.next" "%work%\built" >nul
set "result=built"
exit /b 0
