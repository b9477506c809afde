# Protein families as they are and grown, from file to file on one thread; and aligned in parts.
. "$PSScriptRoot/Common.ps1"
[string] $folder = Get-DataPath 'homfam'
Import-Helper

function Measure-Family([string] $Name, [int] $Count) {
    [string] $in = "$folder/in/$Name.fasta"
    if ($Count) {
        $originals = Import-Sequence $in
        $originals | Export-Sequence ($in = "$Scratch/grown.fasta")
        [Workloads]::AppendDescendants($in, [string[]] $originals.Residues, $Count - $originals.Count, 0.15)
    }
    $job = Measure-Job "$Name $($Count ? $Count : '')" @() "Invoke-ProgressiveAlignment -Path '$in' | Export-Alignment '$Scratch/large.afa'"

    # The rows of the reference are all that is needed of a file of gigabytes.
    [string[]] $known = (Import-Alignment "$folder/ref/$Name.afa").Rows.Name
    [Workloads]::KeepRecords("$Scratch/large.afa", $known)
    $job | Add-Member Q (Format-Figure (Compare-Alignment -Path "$Scratch/large.afa" -Reference "$folder/ref/$Name.afa").Q) -PassThru
}

$runs = foreach ($file in Get-ChildItem "$folder/in" | Where-Object Length -LT 700KB) {
    [string] $reference = "$folder/ref/$($file.BaseName).afa"
    $whole = $file | Invoke-ProgressiveAlignment -WarningAction Ignore
    $joined = $file | Split-Sequence -PartitionCount 4 | Invoke-ProgressiveAlignment -WarningAction Ignore | Merge-Alignment -WarningAction Ignore
    [pscustomobject] @{ Whole = ($whole | Compare-Alignment -Reference $reference).Q; InParts = ($joined | Compare-Alignment -Reference $reference).Q }
}
Show-Table "Mean Q of the $($runs.Count) smaller families, whole and in four parts" ($runs | Measure-Object Whole, InParts -Average | Select-Object Property, @{ Name = 'Q'; Expression = { Format-Figure $_.Average } })

Show-Table 'Grown with 15% of changes' $(
    foreach ($name in 'adh', 'biotin_lipoyl', 'gluts', 'hom', 'PDZ') { 0, 200000 | ForEach-Object { Measure-Family $name $_ } }
    Measure-Family adh 1000000
)
Remove-Item "$Scratch/grown.fasta", "$Scratch/large.afa"
