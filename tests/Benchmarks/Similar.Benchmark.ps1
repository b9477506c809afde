# The exact solver on many similar sequences, under unit cost.
. "$PSScriptRoot/Common.ps1"
$mitochondria = Import-Sequence (Get-DataPath 'genomes/mito336.fasta.gz')
$zika = Import-Sequence (Get-DataPath 'viruses/zika.fasta.gz')
$globins = Import-Sequence (Get-MsaSample globins45.fasta)
[string[]] $hosts = (Import-Csv (Get-DataPath 'groups/hosts.csv')).Text -replace '-', '_'

# The sets that are marked had no part in choosing the solver's constants.
$sets = [ordered] @{
    'mito336, the first 50'      = $mitochondria[0..49]
    'mito336'                    = $mitochondria
    'zika, the first 6'          = $zika[0..5]
    'the same on one strand'     = ($zika[0..5] | Invoke-CenterStar -AdjustDirection).Rows.Residues
    '19 globins'                 = $globins[0..18]
    '45 globins'                 = $globins
    'sars2, the first 10 (new)'  = (Import-Sequence (Get-DataPath 'viruses/sars2.fasta.gz'))[0..9]
    'zika, 61 to 66 (new)'       = $zika[60..65]
    'zika, 81 to 86 (new)'       = $zika[80..85]
    '40 host names (new)'        = $hosts | Get-Random -Count 40 -SetSeed 1
    '60 host names (new)'        = $hosts | Get-Random -Count 60 -SetSeed 2
}
Show-Table 'Similar sequences, in 30 s and 4 GB' $(
    foreach ($name in $sets.Keys) {
        $result = $sets[$name] | Invoke-ExactSPAlignment -TimeoutSeconds 30 -MemoryLimit 4GB -WarningAction Ignore
        [pscustomobject] @{
            Set     = $name
            Score   = $result.Score
            Bound   = $result.Bound
            Percent = Format-Figure (100 * ($result.Score - $result.Bound) / $result.Score)
            Seconds = [Math]::Round($result.Statistics.Seconds, 1)
        }
    })
