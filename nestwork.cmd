@echo off
rem Runs Nestwork from this source tree, building it first if the sources have changed.
setlocal
set "product="
for /f "delims=" %%p in ('powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0releng\current-product.ps1"') do set "product=%%p"
if not defined product exit /b 1
if not defined NESTWORK_DROPINS set "NESTWORK_DROPINS=%~dp0dropins"
"%product%\nestwork.cmd" %*
