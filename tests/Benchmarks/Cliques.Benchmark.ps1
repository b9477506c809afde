# What clique stars gain over the plain star on BAliBASE Reference 1, under unit cost.
. "$PSScriptRoot/Common.ps1"

$stars = Invoke-CenterStar -Path "$(Get-DataPath 'exact')/in/*.fasta"
Show-Table 'Mean gain in per cent of the plain star''s score, and of its distance from the pairwise bound' $(foreach ($size in 3, 4) {
        $run = Measure-Best { $stars | Invoke-CenterStar -CliqueSize $size } 1
        $gains = for ($set = 0; $set -lt $stars.Count; $set++) {
            [double] $gain = 100 * ($stars[$set].Score - $run.Result[$set].Score)
            [pscustomobject] @{ OfScore = $gain / $stars[$set].Score; OfGap = $gain / [Math]::Max(1.0, $stars[$set].Score - $stars[$set].Bound) }
        }
        [pscustomobject] @{
            CliqueSize = $size
            OfScore    = Format-Figure ($gains | Measure-Object OfScore -Average).Average
            OfGap      = Format-Figure ($gains | Measure-Object OfGap -Average).Average
            Seconds    = Format-Figure $run.Seconds
        }
    })
