# The everyday aligner on sets whose true alignment is known. MAFFT takes too long for the viral genomes.
. "$PSScriptRoot/Accuracy.ps1"

Show-Accuracy @(
    'curated', 'coding', 'placements', 'dna', 'fragments', 'thousand', 'layouts', 'families', 'ribosomal' | ForEach-Object { @{ Folder = $_; Strategy = 'Auto'; Peer = 'mafft' } }
    @{ Folder = 'viral'; Strategy = 'Auto' }
)
