# Time and peak memory of large jobs, each on one thread in a new shell.
. "$PSScriptRoot/Common.ps1"
Import-Helper

function New-Family([int] $Count, [int] $Length, [double] $Divergence) { [Workloads]::Family([Workloads]::Random($Length, 'ACGT', 1), $Count, $Divergence / 2) }

Show-Table 'DNA at 2% divergence: count x length' $(foreach ($command in 'Get-PairwiseDistance -AsMatrix', 'Invoke-CenterStar', 'Invoke-ProgressiveAlignment') {
        foreach ($shape in (200, 1000), (2000, 1000), (200, 10000)) { Measure-Job "$command, $($shape -join ' x ')" (New-Family @shape 0.02) "$command -Path `$in" }
    })

[string[]] $genomes = (Import-Sequence (Get-DataPath 'genomes/mito336.fasta.gz')).Residues
$genomes | Export-Sequence "$Scratch/mito336.fasta"
[string[]] $many = 0..9999 | ForEach-Object { [Workloads]::Mutate($genomes[$_ % 336], 0.001, $_) }
Show-Table "Large jobs. For the distances of 336 genomes edlib takes $(Format-Figure (Invoke-PairPeer 'edlib' "$Scratch/mito336.fasta").Seconds) s." @(
    Measure-Job 'an idle shell' @() '1'
    Measure-Job 'center star, 10,000 genomes' $many 'Invoke-CenterStar -Path $in'
    Measure-Job 'the same, scored again and exported' @() '$star = Invoke-CenterStar -Path $in; $star | Measure-SPScore -Scoring (New-ScoringScheme -Mismatch 2); $star | Export-Alignment $in'
    Measure-Job 'pair, 1 Mb at 5%' (New-Family 2 1e6 0.05) 'Invoke-PairwiseAlignment -Path $in'
    Measure-Job 'progressive, 8 x 100 kb at 5%' (New-Family 8 1e5 0.05) 'Invoke-ProgressiveAlignment -Path $in'
    Measure-Job 'progressive, balifam10000' @() "Invoke-ProgressiveAlignment -Path '$(Get-DataPath 'balifam10000')/in/*' | Out-Null"
    Measure-Job 'exact, 8 x 300 at 50%, -MemoryLimit 500MB' (New-Family 8 300 0.5) 'Invoke-ExactSPAlignment -Path $in -MemoryLimit 500MB'
    Measure-Job 'exact, 200 x 300 at 20%, -TimeoutSeconds 10' (New-Family 200 300 0.2) 'Invoke-ExactSPAlignment -Path $in -TimeoutSeconds 10'
)
Remove-Item "$Scratch/scale.fasta"
