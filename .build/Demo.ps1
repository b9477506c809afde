. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

$globins = Import-Sequence "$Root/docs/samples/globins45.fasta"
'All 45 globins by the center star, with a bound on the best possible score:'
$globins | Invoke-CenterStar | Out-Host
'Five of them, aligned with a proof that nothing scores better:'
$globins[0, 10, 20, 30, 40] | Invoke-ExactSPAlignment -Scoring (New-ScoringScheme BLOSUM62 -GapModel QuasiNatural) | Out-Host
