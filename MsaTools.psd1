if ($PSEdition -ne 'Desktop') {
    @{
        # The build makes the module's own manifest from this one, and puts it beside the help.
        NestedModules        = 'artifacts/module/MsaTools.psd1'
        ModuleVersion        = '0.5.0'
        GUID                 = '8d035c92-4a90-4cea-a4eb-969b5fef3a85'
        Author               = 'The MsaTools project'
        Description          = 'Multiple sequence alignment that says how good it is: a score, a proven bound, and whether the two meet.'
        PowerShellVersion    = '7.4'
        CompatiblePSEditions = @('Core')
        FunctionsToExport    = @()
        AliasesToExport      = @()
        VariablesToExport    = @()
        CmdletsToExport      = @(
            'Add-MsaShouldOperator'
            'Compare-Alignment'
            'ConvertTo-Alignment'
            'ConvertTo-Protein'
            'Export-Alignment'
            'Export-DistanceMatrix'
            'Export-GuideTree'
            'Export-Sequence'
            'Find-SimilarText'
            'Format-Alignment'
            'Format-GuideTree'
            'Get-AlignmentColumn'
            'Get-AlignmentDifference'
            'Get-ColumnCovariation'
            'Get-Consensus'
            'Get-MsaSample'
            'Get-PairwiseDistance'
            'Get-TextDrift'
            'Get-TextTemplate'
            'Group-SimilarText'
            'Import-Alignment'
            'Import-DistanceMatrix'
            'Import-GuideTree'
            'Import-Sequence'
            'Invoke-CenterStar'
            'Invoke-ExactSPAlignment'
            'Invoke-LocalAlignment'
            'Invoke-PairwiseAlignment'
            'Invoke-ProgressiveAlignment'
            'Invoke-TreeAlignment'
            'Invoke-TreeConsistentAlignment'
            'Join-Alignment'
            'Measure-SPScore'
            'Measure-TreeScore'
            'Merge-Alignment'
            'New-GuideTree'
            'New-ScoringScheme'
            'New-TextIndex'
            'Optimize-Alignment'
            'Select-Alignment'
            'Split-Sequence'
            'Test-Alignment'
        )
        PrivateData          = @{
            PSData = @{
                Tags = @('alignment', 'bioinformatics', 'FASTA', 'edit-distance', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
            }
        }
    }
}
else {
    # Windows PowerShell's own refusal names only a version, and not where to get it.
    @{ ModuleVersion = '0.0'; RootModule = '.build/UsePwsh.psm1' }
}
