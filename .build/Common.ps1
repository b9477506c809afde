$ErrorActionPreference = 'Stop'
[string] $Root = Split-Path $PSScriptRoot
[string] $Artifacts = Join-Path $Root 'artifacts'
[string] $Manifest = Join-Path $Root 'MsaTools.psd1'

function Invoke-Checked([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments
    if ($LASTEXITCODE -ne 0) { throw "$Program $($Arguments -join ' ') ended with exit code $LASTEXITCODE." }
}

# The running PowerShell as a command line. As a .NET tool it has no program of its own.
function Get-PwshCommand {
    [string] $program = [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { $program, (Join-Path $PSHOME 'pwsh.dll') } else { $program }
}

function Invoke-Pwsh {
    [string[]] $command = @(Get-PwshCommand) + '-NoProfile' + '-NonInteractive' + $args
    Invoke-Checked $command[0] $command[1..$command.Length]
}

function Get-PesterPath([ValidateSet('PesterVersion', 'OldPesterVersion')] [string] $Version = 'PesterVersion') {
    $null = Invoke-Checked dotnet 'restore', "$Root/tests/MsaTools.Core.Tests", '--verbosity', 'quiet'
    [string] $answer = dotnet msbuild "$Root/tests/MsaTools.Core.Tests" "-getProperty:NuGetPackageRoot,$Version"
    $restored = ($answer | ConvertFrom-Json).Properties
    Join-Path $restored.NuGetPackageRoot 'pester' $restored.$Version 'tools' 'Pester.psd1'
}

function Assert-Fingerprints([string] $Platform, [string[]] $Found) {
    if ($differences = Compare-Object (Get-Content "$Root/tests/MsaTools.Fingerprints/expected.txt") $Found) {
        throw "The output differs ${Platform}:`n$($differences.InputObject -join "`n")"
    }
    "The same $($Found.Count) fingerprints $Platform."
}

# Leaves a NEXUS file with the names that other programs see.
function Remove-NameNote([string] $Path) { Set-Content $Path ((Get-Content $Path) -notmatch '^\[MsaTools name ') }

# A Python that has some packages, if there is one. The system's may not be the first on the path.
function Find-Python([string[]] $Packages) {
    Get-Command python3, python -All -CommandType Application -ErrorAction Ignore |
        Where-Object { $null = & $_.Source -c "import $($Packages -join ', ')" 2>&1; $LASTEXITCODE -eq 0 } | Select-Object -First 1 -ExpandProperty Source
}

# Makes a folder new and empty, even while a shell has its assemblies loaded.
# Windows cannot delete a loaded file, but can move it. What was moved aside goes at a later call.
function Reset-Folder([string] $Path) {
    [string] $aside = "$Path.old"
    Remove-Item -LiteralPath $aside -Recurse -Force -ErrorAction Ignore
    if (Test-Path -LiteralPath $Path) {
        foreach ($file in Get-ChildItem -LiteralPath $Path -Recurse -File -Force) {
            try { Remove-Item -LiteralPath $file.FullName -Force }
            catch { $file.MoveTo((Join-Path (New-Item -ItemType Directory -Force $aside) (New-Guid))) }
        }
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
    $null = New-Item -ItemType Directory -Force $Path
}
