# Runs a release's Pester suite in its folder, which holds today's module. Only the listed differences may fail.
param([Parameter(Mandatory)] [string] $Commit, [Parameter(Mandatory)] [string] $Folder, [Parameter(Mandatory)] [string] $Pester)

[hashtable] $release = (Import-PowerShellDataFile "$PSScriptRoot/Releases.psd1")[$Commit]
[hashtable] $intended = $release.Differences
$bound = [Collections.Generic.HashSet[string]] [string[]] (& "$PSScriptRoot/Get-Abbreviation.ps1" "$Folder/MsaTools.psd1")
[string[]] $abbreviations = Get-Content "$Folder/abbreviations.txt"
[string[]] $surface = Get-Content "$PSScriptRoot/../Module/Fixtures/surface.txt"

Import-Module $Pester
$result = Invoke-Pester -Path "$Folder/tests/Module" -PassThru -Output None 3>$null 6>$null

# A test that needs a program, such as a browser, is skipped without it.
[string[]] $notPassed = @($result.Failed.ExpandedName) + @($result.Skipped.Name)
[string[]] $problems = @(
    foreach ($abbreviation in $abbreviations.Where({ -not $bound.Contains($_) })) {
        if (-not $release.Rebound.Keys.Where({ $abbreviation -match $_ })) { "No longer binds: $abbreviation" }
    }
    (Get-Content "$Folder/tests/Module/Fixtures/surface.txt").Where({ $_ -cnotin $surface }).ForEach({ "Gone from the surface: $_" })
    $result.FailedContainers.ForEach({ "$($_.Item): $($_.ErrorRecord)" })
    $result.Failed.Where({ -not $intended.ContainsKey($_.ExpandedName) }).ForEach({ "$($_.ExpandedName): $($_.ErrorRecord)" })
    $intended.Keys.Where({ $_ -notin $notPassed }).ForEach({ "Listed as a difference, but does not fail: $_" })
    if ($result.PassedCount -eq 0) { 'No test passed.' }
)
"$Commit`: $($abbreviations.Count) abbreviations were checked, $($result.PassedCount) tests pass, and $($intended.Count) differ on purpose."

# A failed match quotes all of its input, which may be a whole web page.
[int] $longestMessage = 400
$problems.ForEach({ $_.Substring(0, [Math]::Min($_.Length, $longestMessage)) })
exit [int] ($problems.Count -gt 0)
