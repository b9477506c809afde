# Runs the Pester suite in this shell, and returns its result.
. "$PSScriptRoot/Common.ps1"

[string] $answer = dotnet msbuild "$Root/tests/MsaTools.Core.Tests" '-restore' '-getProperty:NuGetPackageRoot,PesterVersion'
$restored = ($answer | ConvertFrom-Json).Properties
Import-Module (Join-Path $restored.NuGetPackageRoot 'pester' $restored.PesterVersion 'tools' 'Pester.psd1')
$ErrorActionPreference = 'Continue'
Invoke-Pester -Path "$Root/tests/Module" -PassThru
