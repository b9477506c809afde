# Builds each earlier release from git history, and holds today's module to its Pester suite and its abbreviations.
. "$PSScriptRoot/Common.ps1"
[hashtable] $releases = Import-PowerShellDataFile "$Root/tests/Compatibility/Releases.psd1"
[string] $pester = Get-PesterPath

foreach ($commit in $releases.Keys | Sort-Object { $releases[$_].Version }) {
    if (-not (Get-Command git -ErrorAction Ignore) -or -not (git -C $Root rev-parse --quiet --verify "$commit^{commit}" 2>$null)) {
        "Skipped $commit`: this copy has no git history that holds it."
        continue
    }
    [string] $folder = Join-Path ([IO.Path]::GetTempPath()) "msatools-$commit-$PID"
    try {
        Invoke-Checked git '-C', $Root, 'archive', '--format=zip', "--output=$folder.zip", $commit
        [IO.Compression.ZipFile]::ExtractToDirectory("$folder.zip", $folder)
        $null = Invoke-Pwsh -File "$folder/build.ps1"
        Invoke-Pwsh -File "$Root/tests/Compatibility/Get-Abbreviation.ps1" "$folder/MsaTools.psd1" | Set-Content "$folder/abbreviations.txt"

        # From here on the release's tests, samples and manual meet today's module.
        Reset-Folder "$folder/artifacts/module"
        Copy-Item "$Artifacts/module/*" "$folder/artifacts/module" -Recurse
        Copy-Item $Manifest $folder
        Invoke-Pwsh -File "$Root/tests/Compatibility/Test-Release.ps1" $commit $folder $pester
    }
    finally { Remove-Item $folder, "$folder.zip" -Recurse -Force -ErrorAction Ignore }
}
