# Checks translations, distances, variants and partitions against other programs.
param([string] $Folder)
. "$PSScriptRoot/Common.ps1"
$PSDefaultParameterValues['*-*:WarningAction'] = 'Ignore'
Remove-Item "$Folder/biology" -Recurse -ErrorAction Ignore
Push-Location (New-Item -ItemType Directory "$Folder/biology")
[string] $samples = "$Root/docs/samples"
$genomes = Invoke-ProgressiveAlignment -Path "$samples/genomes.fasta" -Circular

if ($python = Find-Python Bio) {
    [string] $codons = -join $(foreach ($codon in 0..63) { 'ACGT'[$codon -shr 4], 'ACGT'[($codon -shr 2) -band 3], 'ACGT'[$codon -band 3] })
    [string[]] $tables = Invoke-Checked $python "$Root/tests/Interop/read.py", 'codes', '-'
    foreach ($table in $tables) {
        [int] $number, [string] $letters = -split $table
        if (($codons | ConvertTo-Protein -GeneticCode $number).Rows[0].Residues -cne $letters) { throw "Biopython has another code $number." }
    }
    "Biopython has the same $($tables.Count) genetic codes."
}
else { 'Skipped: no Python with Biopython.' }

if ((Get-Command Rscript -ErrorAction Ignore) -and (Rscript -e 'cat(requireNamespace("ape", quietly = TRUE))') -eq 'TRUE') {
    $genomes | Export-Alignment genomes.fasta
    $models = [ordered] @{ Differences = 'N'; JukesCantor = 'JC69'; Kimura2P = 'K80'; TamuraNei = 'TN93' }
    foreach ($method in $models.Keys) {
        [string] $script = "cat(sprintf('%.12f', ape::dist.dna(ape::read.FASTA('genomes.fasta'), '$($models[$method])', pairwise.deletion = TRUE)))"
        [double[]] $theirs = -split (Invoke-Checked Rscript '-e', $script)
        [double[]] $ours = (Get-PairwiseDistance -Path genomes.fasta -Method $method).Distance
        if ($ours.Count -ne $theirs.Count -or (0..($ours.Count - 1)).Where({ [Math]::Abs($ours[$_] - $theirs[$_]) -gt 1e-9 })) {
            throw "ape gives other distances for $method."
        }
    }
    "ape gives the same distances for $($models.Keys -join ', ')."
}
else { 'Skipped: no R with ape.' }

if (Get-Command bcftools -ErrorAction Ignore) {
    # Two letters make repeats everywhere, and gaps at random are seldom as far left as they go.
    $random = [Random]::new(1)
    $rows = foreach ($row in 0..30) { 'G' + -join (1..300).ForEach({ $random.Next(8) ? 'AAAC'[$random.Next(20) ? $_ % 4 : 3] : '-' }) + 'G' }
    $edges = '-RCGTYACNT', 'TACGTCACGT', '--CGTTAAGT', '-GCG-CAC-T' | ConvertTo-Alignment
    $first = 'ACGTACGA', 'CCGTACGA', 'A-GTACGA', 'ACGTACGC' | ConvertTo-Alignment
    foreach ($alignment in $genomes, ($rows | ConvertTo-Alignment), $edges, $first) {
        $alignment | Export-Alignment variants.vcf -Reference 1
        $alignment.Rows[0].Residues | Export-Sequence reference.fasta
        (Get-Content reference.fasta) -replace '^>.*', ">$($alignment.Rows[0].Name)" | Set-Content reference.fasta
        Remove-Item reference.fasta.fai -ErrorAction Ignore
        [string] $report = Invoke-Checked bcftools 'norm', '-f', 'reference.fasta', '-c', 'e', '-o', 'normal.vcf', 'variants.vcf' 2>&1
        if ("$((Get-Content normal.vcf) -notmatch '^#')" -cne "$((Get-Content variants.vcf) -notmatch '^#')") { throw "bcftools changes the variants: $report" }
    }
    'bcftools finds the variants normalised.'
}
else { 'Skipped: no bcftools.' }

if (Get-Command iqtree2 -ErrorAction Ignore) {
    $genes = Invoke-ProgressiveAlignment -Path "$samples/rep.fasta", "$samples/cap.fasta" -Codon
    foreach ($kind in 'dna', 'protein') {
        $joined = ($kind -eq 'dna' ? $genes : ($genes | ConvertTo-Protein)) | Join-Alignment -PartitionName '16S (a)', 'cap'
        'nex', 'phy', 'partitions' | ForEach-Object { $joined | Export-Alignment "$kind.$_" }
        foreach ($files in ('nex', 'nex'), ('phy', 'partitions')) {
            [string] $prefix = "$kind-$($files[0])"
            $null = Invoke-Checked iqtree2 '-s', "$kind.$($files[0])", '-p', "$kind.$($files[1])", '-m', ($kind -eq 'dna' ? 'JC' : 'LG'), '-fast', '-quiet', '-T', 1, '--prefix', $prefix
            if (-not (Select-String '8 taxa with 2 partitions' "$prefix.iqtree")) { throw "IQ-TREE did not find two partitions in $kind.$($files[1])." }
        }
    }
    'IQ-TREE read the partitions.'
}
else { 'Skipped: no iqtree2.' }
Pop-Location
