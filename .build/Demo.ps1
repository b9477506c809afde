# A good alignment, a proof and an admin job, on one screen.
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

function Show-Step([string] $Title, [object] $Result) {
    "`n$($PSStyle.Bold)$Title$($PSStyle.Reset)"
    $Result | Out-String -Stream | Where-Object { $_.Trim() }
}

$globins = (Get-MsaSample globins45.fasta | Import-Sequence)[0, 10, 30, 40]
Show-Step 'Four globins by Invoke-ProgressiveAlignment, the first 60 columns' (
    $globins | Invoke-ProgressiveAlignment | Select-Alignment -Column (1..60))
Show-Step 'Three words by Invoke-ExactSPAlignment, which proves that nothing is better' (
    'charge', 'barge', 'sarge' | Invoke-ExactSPAlignment)
Show-Step 'What sets some of five sshd_config files apart, by Get-TextDrift' (Get-MsaSample sshd_config | Get-TextDrift)
