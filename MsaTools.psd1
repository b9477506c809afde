@{
    RootModule           = 'artifacts/module/MsaTools.dll'
    FormatsToProcess     = 'artifacts/module/MsaTools.Format.ps1xml'
    TypesToProcess       = 'artifacts/module/MsaTools.Types.ps1xml'
    ModuleVersion        = '0.1.0'
    GUID                 = '8d035c92-4a90-4cea-a4eb-969b5fef3a85'
    Author               = 'The MsaTools project'
    Description          = 'Multiple sequence alignment that says how good it is: a score, a proven bound, and whether the two meet.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'ConvertTo-Alignment'
        'Export-Alignment'
        'Export-Sequence'
        'Get-PairwiseDistance'
        'Import-Alignment'
        'Import-Sequence'
        'Invoke-CenterStar'
        'Invoke-ExactSPAlignment'
        'Invoke-PairwiseAlignment'
        'Measure-SPScore'
        'New-ScoringScheme'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('alignment', 'bioinformatics', 'FASTA', 'edit-distance', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
