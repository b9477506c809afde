# The everyday aligner on proteins and RNA, against structural references, for its time beside the peers.
# The network has seen these proteins, so the accuracy that the manual reports comes from tests/MsaTools.Tuning.
. "$PSScriptRoot/Accuracy.ps1"

Show-Accuracy @(
    @{ Folder = 'balibase3'; Strategy = 'Accurate'; Peer = 'muscle'; Every = 10 }
    @{ Folder = 'balifam1000'; Strategy = 'Auto'; Peer = 'mafft' }
    @{ Folder = 'homfam'; Strategy = 'Auto' }
    @{ Folder = 'prefab'; Strategy = 'Accurate' }
    @{ Folder = 'sabre'; Strategy = 'Accurate' }
    @{ Folder = 'rna'; Strategy = 'Accurate'; Peer = 'muscle' }
    @{ Folder = 'balibase3'; Strategy = 'Segment'; Peer = 'dialign2-2'; Sets = 'BB1*' }
)
