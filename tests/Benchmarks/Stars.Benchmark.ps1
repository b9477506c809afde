# Center stars, distances and bounds of real genomes, beside HAlign 4 and edlib.
. "$PSScriptRoot/Common.ps1"
$WarningPreference = 'SilentlyContinue'

# The peers read no gzip, so all read the same plain files.
[hashtable] $files = @{}
foreach ($name in 'viruses/sars2', 'viruses/zika', 'viruses/hiv1', 'viruses/dengue', 'viruses/mpox', 'genomes/mito336') {
    [string] $short = Split-Path $name -Leaf
    Import-Sequence (Get-DataPath "$name.fasta.gz") | Export-Sequence ($files[$short] = "$Scratch/$short.fasta")
}
function Get-First([string] $Name, [int] $Count) {
    Import-Sequence $files[$Name] | Select-Object -First $Count | Export-Sequence "$Scratch/$Name-$Count.fasta"
    "$Scratch/$Name-$Count.fasta"
}

if (Get-Command halign4 -ErrorAction Ignore) {
    Show-Table 'Invoke-CenterStar on one thread, beside HAlign 4.' @(
        foreach ($name in 'dengue', 'mpox', 'sars2', 'zika', 'hiv1', 'mito336') {
            foreach ($selection in 'Auto', 'Sampled') {
                Measure-Paired "$name, $selection" { Invoke-CenterStar -Path $files[$name] -CenterSelection $selection -ThrottleLimit 1 } {
                    Measure-Best { halign4 $files[$name] "$Scratch/halign.fasta" -t 1 } 1
                }
            }
        })
}
else { Write-Host 'Skipped: halign4 is not on the path.' }

Show-Table 'Two threads beside one.' @(
    foreach ($name in 'sars2', 'zika', 'hiv1') {
        Measure-Paired $name { Invoke-CenterStar -Path $files[$name] -ThrottleLimit 2 } { Measure-Best { Invoke-CenterStar -Path $files[$name] -ThrottleLimit 1 } 1 }
    })

[string] $twenty = Get-First sars2 20
$bound = Measure-Best { Invoke-ProgressiveAlignment -Path $twenty -ThrottleLimit 1 | Measure-SPScore -IncludeBound -ThrottleLimit 1 }
"`nAligning 20 of sars2 and finding their bound takes $(Format-Figure $bound.Seconds) s."
$exact = Invoke-ExactSPAlignment -Path (Get-First hiv1 20) -TimeoutSeconds 30 -ThrottleLimit 2
"After 30 s on two threads, 20 of hiv1 have a gap of $(Format-Figure (100 - 100 * $exact.Bound / $exact.Score))%."

[string] $hundred = Get-First sars2 100
Show-Table 'All pairs on one thread, beside edlib.' @(
    Measure-Paired '100 of sars2' { Get-PairwiseDistance -Path $hundred -AsMatrix -ThrottleLimit 1 } { Invoke-PairPeer edlib $hundred } {
        Assert-Same (Invoke-CenterStar -Path $hundred).Bound $args[1].Sum 'The sum of the distances'
    })
