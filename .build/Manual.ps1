# Writes the parts of the manual that come from the module: each example's output, and each cmdlet's syntax.
param([switch] $Check, [string] $PesterManifest)
. "$PSScriptRoot/Common.ps1"
. "$PSScriptRoot/ManualExamples.ps1"
. "$PSScriptRoot/ManualReference.ps1"
Import-Module $Manifest

[string[]] $stale = foreach ($file in @(Get-Item "$Root/README.md") + (Get-ChildItem "$Root/docs" -Recurse -Filter *.md)) {
    [string] $page = (Get-Content -LiteralPath $file -Raw) -replace '\r'
    $command = Get-Command -Module MsaTools | Where-Object Name -EQ $file.BaseName
    [string] $fresh = Add-Output $page -IsCmdletPage:([bool] $command)
    if ($command) { $fresh = Add-Reference $fresh $command }

    # A long path to the checkout can move a line break, and Windows has another mark between folders.
    [string] $new, [string] $old = ($fresh, $page).ForEach({ $IsWindows ? $_.Replace('\', '/') : $_ })
    if ($Check ? ($new -replace '\s') -cne ($old -replace '\s') : $new -cne $old) {
        $file.Name
        if (-not $Check) { Set-Content -LiteralPath $file $fresh -NoNewline }
    }
}
if ($Check -and $stale) { throw "These pages no longer show what the module does: $($stale -join ', '). Run -Task Manual." }
$stale ? "Wrote $($stale -join ', ')." : 'The manual shows what the module does.'
