BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The plan of an alignment' {
    BeforeAll {
        $genes = 'ATGGCTAAAGGTGAAGAACTGTTTACCGGT', 'ATGGCTAAAGGTGAACTGTTTACCGGT', 'ATGGCTAAAGGCGAAGAACTGTTTACCGGT'
        $aligned = $genes | Invoke-ProgressiveAlignment
    }

    It 'is what -Verbose prints' {
        $said = $genes | Invoke-ProgressiveAlignment -Verbose 4>&1 | Where-Object Message
        $aligned.Plan.Route | Should -Be 'Seeded'
        $aligned.Plan.Reasons | Should -BeIn $said.Message
    }

    It 'is made for merges, codons and the exact search too' {
        ($aligned | Merge-Alignment -Sequence $genes[0] 3>$null).Plan.Route | Should -Be 'SeededMerge'
        ($genes | Invoke-ProgressiveAlignment -Codon).Plan.Reasons | Should -Contain 'The proteins are the translations of the genes.'
        ($genes | Invoke-ExactSPAlignment).Plan.Route | Should -Be 'Exact'
        ($genes | Invoke-CenterStar).Plan | Should -BeNullOrEmpty
    }

    It 'takes -RebuildTree for codons too' {
        $said = $genes + 'ATGGCTAAAGGTGAAGAATGGTTTACCGGT' | Invoke-ProgressiveAlignment -Codon -RebuildTree -Verbose 4>&1
        "$($said.Message)" | Should -Match 'The rebuilt tree changes'
    }

    It 'survives storing, and is plain in JSON and CSV' {
        $stored = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($aligned))
        $stored.Plan.Reasons | Should -Be $aligned.Plan.Reasons
        ($stored | ConvertTo-Alignment).Plan | Should -Be $aligned.Plan
        ($aligned | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json).Plan.Reasons | Should -Be $aligned.Plan.Reasons
        ($aligned | ConvertTo-Csv | ConvertFrom-Csv).Plan | Should -Be 'Seeded'
    }
}
