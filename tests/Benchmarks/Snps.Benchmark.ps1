# SNP counts for all pairs of 5,000 aligned genomes of 30 kb, beside a plain C loop.
. "$PSScriptRoot/Common.ps1"
if (-not (Get-Command cc -ErrorAction Ignore)) { 'Skipped: no C compiler.'; return }
Import-Helper
Invoke-Checked cc '-O3', '-o', "$Scratch/snps", "$PSScriptRoot/peers/snps.c"

Show-Table 'SNP counts on one thread' $(foreach ($changes in 5, 300) {
        [string[]] $rows = [Workloads]::Outbreak(5000, 30000, $changes, 600)
        [IO.File]::WriteAllLines("$Scratch/rows.txt", $rows)
        $alignment = $rows | ConvertTo-Alignment
        $ours = Measure-Best { $alignment | Get-PairwiseDistance -Method Differences -AsMatrix -ThrottleLimit 1 } 2
        [double] $sum, [double] $seconds = -split (Invoke-Checked "$Scratch/snps" "$Scratch/rows.txt")
        [double] $total = 0
        foreach ($row in $ours.Result.Distances) { $total += [Linq.Enumerable]::Sum($row) }
        Assert-Same ($total / 2) $sum 'The sum of differences'
        [pscustomobject] @{ MeanSnps = [int] ($total / 5000 / 4999); Seconds = Format-Figure $ours.Seconds; Loop = Format-Figure $seconds; Ratio = Format-Figure ($seconds / $ours.Seconds) }
    })
