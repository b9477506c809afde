# Coding DNA, aligned by codons.
. "$PSScriptRoot/Accuracy.ps1"

Show-Accuracy @(
    @{ Folder = 'coding'; Strategy = 'Auto'; Codon = $true; Peer = 'mafft' }
    @{ Folder = 'frameshifts'; Strategy = 'Auto'; Codon = $true; Peer = 'mafft' }
)
