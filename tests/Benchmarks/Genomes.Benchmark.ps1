# Real virus genomes, added to their reference and aligned with it, on one thread, beside minimap2's time in the same run.
. "$PSScriptRoot/Common.ps1"
[string] $folder = Get-DataPath 'viruses'
Add-Type -Path "$PSScriptRoot/peers/Parsimony.cs" -CompilerOptions '-optimize'

function Format-Parsimony([object] $Alignment, [bool] $CountsInsertions) {
    [string[]] $rows = $Alignment.Rows.Aligned
    $result = [Benchmarks.Parsimony]::Of($rows[0], $rows[1..$rows.Length], $CountsInsertions)
    "$($result.Item1) / $($result.Item2)"
}

Show-Table 'Parsimony score / gaps in the columns of the reference, and (Whole) with insertions counted too.' $(
    foreach ($genomes in Get-ChildItem "$folder/*.fasta.gz") {
        [string] $reference = $genomes.FullName -replace '\.fasta\.gz$', '.reference.fasta'
        [string] $plain = "$Scratch/genomes.fasta"
        [string] $together = "$Scratch/together.fasta"
        Import-Sequence $genomes | Export-Sequence $plain
        Import-Sequence $reference, $genomes | Export-Sequence $together
        $quietly = @{ ThrottleLimit = 1; WarningAction = 'Ignore' }
        $kept = Measure-Best { Merge-Alignment -Path $reference -Sequence $plain -KeepLength @quietly } 1
        $aligned = Measure-Best { Invoke-ProgressiveAlignment -Path $together @quietly } 1
        $peer = if (Get-Command minimap2 -ErrorAction Ignore) {
            Measure-Best { minimap2 -t 1 -a --score-N=0 --secondary=no -x asm20 -o "$Scratch/peer.sam" $reference $plain 2> $null } 1
        }
        [pscustomobject] @{
            Set          = $genomes.Name -replace '\..*'
            Added        = Format-Parsimony $kept.Result $false
            Aligned      = Format-Parsimony $aligned.Result $false
            AddedWhole   = Format-Parsimony (Merge-Alignment -Path $reference -Sequence $plain @quietly) $true
            AlignedWhole = Format-Parsimony $aligned.Result $true
            Minimap2     = if ($peer) { Format-Figure $peer.Seconds } else { 'absent' }
            AddedRatio   = if ($peer) { Format-Figure ($kept.Seconds / $peer.Seconds) }
            AlignedRatio = if ($peer) { Format-Figure ($aligned.Seconds / $peer.Seconds) }
        }
    })

Import-Helper
[string[]] $genomes = (Import-Sequence "$folder/sars2.fasta.gz").Residues
Show-Table 'Changed copies of the SARS-CoV-2 genomes, added to their reference.' $(foreach ($count in 5000, 10000, 20000) {
        [string[]] $copies = 1..$count | ForEach-Object { [Workloads]::Mutate($genomes[$_ % $genomes.Length], 0.0005, $_) }
        Measure-Job "$count genomes" $copies "Merge-Alignment -Path '$folder/sars2.reference.fasta' -Sequence `$in -KeepLength"
    })
Remove-Item "$Scratch/scale.fasta"
