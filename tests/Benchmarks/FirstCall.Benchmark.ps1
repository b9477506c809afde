# The time from Import-Module to a first small result, in a new shell that has run a pipeline already.
. "$PSScriptRoot/Common.ps1"
Show-Table 'Milliseconds, the median of five.' $(
    foreach ($command in 'Get-PairwiseDistance', 'Invoke-CenterStar', 'Invoke-ExactSPAlignment', 'Measure-SPScore') {
        [string] $script = "1 | Measure-Object | Out-Null; [int] (Measure-Command { Import-Module '$Artifacts/module/MsaTools.psd1';" +
        " 'charge', 'barges', 'sarges' | $command }).TotalMilliseconds"
        [int[]] $times = 1..5 | ForEach-Object { Invoke-Pwsh -Command $script }
        [pscustomobject] @{ Command = $command; Milliseconds = ($times | Sort-Object)[2] }
    })
