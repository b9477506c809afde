BeforeDiscovery { $hasSsh = $IsLinux -and (Test-Path /usr/sbin/sshd) -and (Get-Command ssh -ErrorAction Ignore) }
BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'Objects stored by version 0.1' {
    BeforeAll { $stored = "$PSScriptRoot/Fixtures/0.1" }

    It 'opens an alignment of text with its certificate' {
        $alignment = Import-Clixml "$stored/alignment.xml" | ConvertTo-Alignment
        $alignment.Rows.Residues | Should -BeExactly 'web-01', 'web01', 'wéb-😀2'
        $alignment.Score, $alignment.Bound, $alignment.IsOptimal, $alignment.Weight[0], $alignment.PairScoring['1,3'].Mismatch, $alignment.Statistics.Algorithm | Should -Be 15, 15, $true, 2, 1.5, Auto
    }

    It 'opens an alignment with confidence' { (Import-Clixml "$stored/confident.xml" | Select-Alignment -MinConfidence 0.5).Count | Should -Be 3 }

    It 'opens a scheme' { ('AC-', 'ACC' | Measure-SPScore -Scoring (Import-Clixml "$stored/scheme.xml")).Score | Should -Be 1.5 }

    It 'opens a tree and a matrix' {
        (Invoke-ProgressiveAlignment kitten, sitting, mitten -GuideTree (Import-Clixml "$stored/tree.xml")).Count | Should -Be 3
        (Import-Clixml "$stored/matrix.xml" | New-GuideTree).Newick | Should -Be '((Seq1:0.5,Seq3:0.5):1,Seq2:1.5);'
    }

    It 'drops the proof of an edited alignment' {
        Set-Content edited.xml ((Get-Content "$stored/alignment.xml") -replace 'web01', 'xxx01')
        (Import-Clixml edited.xml | ConvertTo-Alignment).Bound | Should -BeNullOrEmpty
    }
}

Describe 'Crossing a boundary' {
    BeforeAll {
        $star = Invoke-CenterStar -Path $Globins -Scoring BLOSUM62
        1..4 | ForEach-Object { Copy-Item $Globins "family$_.fasta" }
    }

    It 'goes on from CliXml into <_>' -ForEach @(
        'Measure-SPScore', 'Get-Consensus', 'Get-AlignmentColumn', 'Select-Alignment', 'Format-Alignment', 'New-GuideTree', 'Invoke-CenterStar', 'Out-String'
    ) {
        $star | Export-Clixml star.xml
        Import-Clixml star.xml | & $_ | Out-String | Should -BeExactly ($star | & $_ | Out-String)
    }

    # A table's widths depend on how many rows arrive in its first moments, so these are compared as CSV.
    It 'goes on from CliXml into Get-PairwiseDistance' {
        $star | Export-Clixml star.xml
        Import-Clixml star.xml | Get-PairwiseDistance | ConvertTo-Csv | Should -BeExactly ($star | Get-PairwiseDistance | ConvertTo-Csv)
    }

    It 'goes into a job and comes back' {
        $back = Start-Job { Import-Module $using:Manifest; $using:star | Optimize-Alignment -MaxIterations 0 } | Receive-Job -Wait -AutoRemoveJob
        ($back | ConvertTo-Alignment | Select-Object Score, Bound | Out-String) | Should -Be ($star | Select-Object Score, Bound | Out-String)
    }

    It 'is whole and quiet as JSON' {
        Get-WarningText { $star, ($star | Measure-SPScore -IncludeBound), ($star | New-GuideTree), ($star | Get-PairwiseDistance -AsMatrix) | ForEach-Object { ConvertTo-Json $_ } } | Should -BeNullOrEmpty
        ((ConvertTo-Json $star | ConvertFrom-Json).Rows | Measure-SPScore -Scoring BLOSUM62).Score | Should -Be $star.Score
        Get-WarningText { Import-Clixml "$PSScriptRoot/Fixtures/0.1/alignment.xml" | ConvertTo-Alignment | ConvertTo-Json -Depth 3 } | Should -BeNullOrEmpty
    }

    It 'aligns a folder in parallel' {
        $scores = Get-ChildItem family*.fasta | ForEach-Object -Parallel { Import-Module $using:Manifest; ($_ | Invoke-ProgressiveAlignment -Strategy Fast).Score }
        $scores | Should -Be (, (Invoke-ProgressiveAlignment -Path $Globins -Strategy Fast).Score * 4)
    }

    It 'crosses SSH remoting (skipped where there is no sshd)' -Skip:(-not $hasSsh) {
        Use-SshServer {
            param($connection)
            $back = Invoke-Command @connection {
                Import-Module $using:Manifest
                $using:star | Invoke-CenterStar
            }
            ($back | Measure-SPScore).Score | Should -Be $star.Score
        }
    }
}
