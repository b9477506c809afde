# Runs the fingerprints and the Pester suite in the Windows build of PowerShell, under Wine.
. "$PSScriptRoot/Wine.ps1"

if (-not (Test-Wine)) { return 'Skipped Windows: it needs Linux on x64, with the packages wine and wine64.' }
if (-not (Initialize-WindowsShell)) { return "Skipped Windows: its shell could not be set up in $WineFolder." }

function ConvertTo-Literal([string] $Path) { "'$((ConvertTo-WindowsPath $Path).Replace("'", "''"))'" }

try {
    [string] $folder = "$Artifacts/platforms/windows"
    Invoke-Checked dotnet 'publish', "$Root/tests/MsaTools.Fingerprints", '--output', $folder, '--verbosity', 'quiet', '--nologo'
    [string[]] $found = Invoke-WindowsShell @"
        `$text = [IO.StringWriter]::new()
        [Console]::SetOut(`$text)
        `$null = [Reflection.Assembly]::LoadFrom($(ConvertTo-Literal "$folder/MsaTools.Fingerprints.dll")).EntryPoint.Invoke(`$null, (, [string[]] @()))
        "`$text".Trim()
"@
    Assert-Fingerprints 'in the Windows shell under Wine' $found

    # Of the task Lint, this is the part that depends on the system; the rest needs the SDK.
    [string[]] $manual = Invoke-WindowsShell "& $(ConvertTo-Literal "$PSScriptRoot/Manual.ps1") -Check -PesterManifest $(ConvertTo-Literal (Get-PesterPath))"
    $manual
    if ($manual[-1] -notlike 'The manual shows*') { throw 'The manual does not match the Windows shell.' }

    [string[]] $report = Invoke-WindowsShell @"
        Import-Module $(ConvertTo-Literal (Get-PesterPath))
        `$result = Invoke-Pester -Path $(ConvertTo-Literal "$Root/tests/Module") -PassThru -Output None
        (`$result.Failed + `$result.FailedContainers).ForEach({ "`$(`$_.ExpandedPath ?? `$_.Item): `$(`$_.ErrorRecord)" })
        "`$(`$result.Result) on `$(`$IsWindows ? 'Windows' : 'another system') under Wine: `$(`$result.PassedCount) Pester tests pass, and `$(`$result.SkippedCount) skip."
"@
    $report
    if ($report[-1] -notlike 'Passed on Windows*') { throw 'The Pester suite fails in the Windows shell.' }
}
finally { wineserver --kill }
