# Both strategies on proteins, beside the fastest aligners, for their time. Suite Accuracy has the slower peers.
. "$PSScriptRoot/Accuracy.ps1"

Show-Accuracy @(
    @{ Folder = 'balibase3'; Strategy = 'Auto'; Peer = 'famsa' }
    @{ Folder = 'balibase3'; Strategy = 'Fast'; Peer = 'kalign' }
    'Auto', 'Fast' | ForEach-Object { @{ Folder = 'balifam10000'; Strategy = $_; Peer = 'famsa -medoidtree' } }
)
