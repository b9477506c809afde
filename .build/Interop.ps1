# Has other programs read what the module writes. It installs nothing, and says what it skipped.
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest
[string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/interop").FullName
$alignment = Invoke-ProgressiveAlignment -Path "$Root/docs/samples/globins45.fasta"
$awkward = [ordered] @{ "sp|P1|it's(a,b)" = 'AC-GTN'; 'Müller/1-6' = 'ACRGT-'; 'a_long_name_1' = '-CAGTT'; 'a_long_name_2' = 'ACAG-T' } | ConvertTo-Alignment

if ($python = Find-Python Bio) {
    $formats = [ordered] @{ Fasta = 'fasta'; Clustal = 'clustal'; Phylip = 'phylip'; PhylipRelaxed = 'phylip-relaxed'; Stockholm = 'stockholm'; Nexus = 'nexus'; Msf = 'msf'; A2m = 'fasta' }
    foreach ($format in $formats.Keys) {
        foreach ($sample in $alignment, $awkward) {
            $sample | Export-Alignment "$folder/$format" -Format $format -WarningAction Ignore
            [string] $read = Invoke-Checked $python '-X', 'utf8', "$Root/tests/Interop/read.py", $formats[$format], "$folder/$format"
            Remove-NameNote "$folder/$format"
            [string] $written = (Import-Alignment "$folder/$format").Rows.Name + $sample.Rows.Aligned
            if ($read -cne $written) { throw "Biopython reads $format as '$read', not '$written'." }
        }
    }
    $tree = $alignment | New-GuideTree
    $tree | Export-GuideTree "$folder/tree.nwk"
    if ("$(Invoke-Checked $python "$Root/tests/Interop/read.py", 'newick', "$folder/tree.nwk")" -cne "$($tree.Leaves)") { throw 'Biopython reads other leaves.' }
    "Biopython read back $($formats.Keys -join ', ') and Newick."
}
else { 'Skipped: no Python with Biopython.' }

if (Get-Command hmmbuild -ErrorAction Ignore) {
    foreach ($format in 'Stockholm', 'A2m') {
        $alignment | Export-Alignment "$folder/$format" -Format $format
        $null = Invoke-Checked hmmbuild '--informat', $format, "$folder/model.hmm", "$folder/$format"
        if (-not (Select-String '^NSEQ +45$' "$folder/model.hmm")) { throw "hmmbuild did not find 45 rows in $format." }
    }
    'hmmbuild read Stockholm and A2m.'
}
else { 'Skipped: no hmmbuild.' }

& "$PSScriptRoot/TreePrograms.ps1" -Folder $folder
& "$PSScriptRoot/Biology.ps1" -Folder $folder
