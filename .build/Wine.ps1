# Sets up the Windows build of PowerShell under Wine, from the runtime's own NuGet packages, and runs scripts in it.
. "$PSScriptRoot/Common.ps1"

[string] $WindowsRuntime = '10.0.12'
[string] $WindowsShell = (Get-Content "$Root/.config/dotnet-tools.json" | ConvertFrom-Json).tools.powershell.version

# A prefix links to the whole file system, so it stays out of the folders that the build empties.
[string] $WineFolder = Join-Path ([IO.Path]::GetTempPath()) "msatools-wine-$([Environment]::UserName)-$WindowsRuntime-$WindowsShell"

function Test-Wine {
    $IsLinux -and [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -eq 'X64' -and
    @(Get-Command wine, wineserver, script -CommandType Application -ErrorAction Ignore | Select-Object -ExpandProperty Name -Unique).Count -eq 3
}

function ConvertTo-WindowsPath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

# Returns whether the shell is ready. Its packages may not be served everywhere.
function Initialize-WindowsShell {
    $env:WINEPREFIX = "$WineFolder/prefix"
    $env:WINEDEBUG = '-all'
    if (Test-Path "$WineFolder/ready") { return $true }

    [string[]] $frameworks = 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App'
    [string] $downloads = $frameworks.ForEach({ "<PackageDownload Include='$_.Runtime.win-x64' Version='[$WindowsRuntime]' />" })
    $null = New-Item -Force "$WineFolder/download/download.csproj" -Value (
        "<Project Sdk='Microsoft.NET.Sdk'><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup><ItemGroup>$downloads" +
        "<PackageDownload Include='PowerShell' Version='[$WindowsShell]' /></ItemGroup></Project>")
    dotnet restore "$WineFolder/download" --packages "$WineFolder/packages" --verbosity quiet | Out-Host
    if ($LASTEXITCODE -ne 0) { return $false }

    # The overrides keep Wine from offering to download Mono and Gecko.
    env 'WINEDLLOVERRIDES=mscoree=;mshtml=' sh -c '{ timeout 300 wine wineboot --init && timeout 60 wine winecfg -v win10 && timeout 60 wineserver --wait; } </dev/null >"$0" 2>&1' "$WineFolder/wine.log"
    if ($LASTEXITCODE -ne 0) { return $false }
    [string] $drive = "$env:WINEPREFIX/drive_c"
    foreach ($framework in $frameworks) {
        [string] $source = "$WineFolder/packages/$($framework.ToLowerInvariant()).runtime.win-x64/$WindowsRuntime/runtimes/win-x64"
        Copy-Item "$source/native/*", "$source/lib/net*/*.dll", "$source/lib/net*/*.json" (New-Item -ItemType Directory -Force "$drive/dotnet/shared/$framework/$WindowsRuntime")
    }
    Copy-Item "$drive/dotnet/shared/$($frameworks[0])/$WindowsRuntime/hostfxr.dll" (New-Item -ItemType Directory -Force "$drive/dotnet/host/fxr/$WindowsRuntime")
    Copy-Item "$WineFolder/packages/powershell/$WindowsShell/tools/net*/any/win/*" (New-Item -ItemType Directory -Force "$drive/pwsh") -Recurse -Force
    $null = New-Item -ItemType Directory -Force "$env:WINEPREFIX/dosdevices/unc/localhost/share"
    $null = New-Item "$WineFolder/ready"
    $true
}

# Runs a script in the Windows shell, and returns the lines that it writes.
function Invoke-WindowsShell([string] $Script, [int] $TimeoutSeconds = 1800) {
    [string] $output = "$WineFolder/output.txt"
    Remove-Item $output -ErrorAction Ignore
    Set-Content "$WineFolder/script.ps1" "& { try { $Script } catch { `"`$_`" } } | Out-File -LiteralPath '$(ConvertTo-WindowsPath $output)' -Width 200"

    # With W^X on, the runtime dies under Wine 8 when it frees a dynamic method. The Linux shell's own settings must not leak in.
    [string[]] $environment = '-u', 'PSModulePath', '-u', 'DOTNET_ROOT_X64', '-u', 'MSATOOLS_DATA', 'SHELL=/bin/sh', 'LC_ALL=C.UTF-8', 'DOTNET_ROOT=C:\dotnet', 'WINEPATH=C:\pwsh',
    'DOTNET_EnableWriteXorExecute=0', 'DOTNET_GCHeapHardLimit=0xC0000000', 'POWERSHELL_TELEMETRY_OPTOUT=1', 'POWERSHELL_UPDATECHECK=Off',
    'MSATOOLS_SHARE=\\localhost\share'

    # Without a console pwsh.exe does nothing, so script(1) gives it one.
    [string] $command = "stty cols 160 rows 50; exec wine 'C:\pwsh\pwsh.exe' -NoProfile -NonInteractive -ExecutionPolicy Bypass -File '$(ConvertTo-WindowsPath "$WineFolder/script.ps1")'"
    '' | env @environment timeout $TimeoutSeconds script --quiet --return --command $command /dev/null >"$WineFolder/console.log"
    if (-not (Test-Path $output)) { throw "The Windows shell wrote nothing. Its console is in $WineFolder/console.log." }
    Get-Content $output
}
