# Work at the prompt: importing the module, and reading a large file.
. "$PSScriptRoot/Common.ps1"
Import-Helper

[double[]] $imports = 1..5 | ForEach-Object { Invoke-Pwsh -Command "Get-Date | Out-Null; [int] (Measure-Command { Import-Module '$Artifacts/module/MsaTools.psd1' }).TotalMilliseconds" }
"`nImport-Module in a running shell: $(($imports | Sort-Object)[2]) ms, the median of five."

if (-not ($python = Find-Python Bio)) { return 'Skipped reading: no Python with Biopython.' }
foreach ($length in 300, 20000) {
    [Workloads]::Family([Workloads]::Random($length, 'ACGT', 1), 1e8 / $length, 0.01) | Export-Sequence "$Scratch/large.fasta"
    # Taking turns spreads the machine's noise over both.
    $rounds = 1..5 | ForEach-Object {
        @{
            Theirs = [double] (-split (Invoke-Checked $python "$Root/tests/Interop/read.py", 'count', "$Scratch/large.fasta"))[1]
            Ours   = (Measure-Best { Import-Sequence "$Scratch/large.fasta" | Out-Null } 1).Seconds
        }
    }
    $best = $rounds | Measure-Object Ours, Theirs -Minimum | Sort-Object Property | ForEach-Object Minimum
    "100 MB of FASTA in records of ${length}: $(Format-Figure $best[0]) s, $(Format-Figure ($best[1] / $best[0])) times Biopython's speed."
}
Remove-Item "$Scratch/large.fasta"
