BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Two blocks in which the rows disagree, between flanks that they share.
    $flank = 'GATTACAGCTTGACCGTAAGTCCATGCAAGTTCGGATCTAGGCTAACGTT'
    $rows = foreach ($block in 'CGCG', 'ACGC', 'GCGA', 'CGCG', 'ACGC', 'GCGA', 'CGA') { "$flank$block$flank$block$flank" }
}

Describe 'Proofs for many similar sequences' {
    It 'proves the optimum of more rows than the lattice holds' {
        $names = foreach ($site in 'lon', 'nyc', 'fra') {
            foreach ($role in 'web', 'db', 'cache') { 1, 2, 11, 20 | ForEach-Object { "$site.$role$_.example.com" } }
        }
        $result = $names | Invoke-ExactSPAlignment -RequireOptimal -TimeoutSeconds 0
        $result.Count | Should -Be 36
        $result.Score | Should -Be ($result | Measure-SPScore).Score
        $result.Score | Should -BeLessOrEqual ($names | Invoke-CenterStar | Optimize-Alignment).Score
        $result.Unsettled | Should -HaveCount 0
    }

    It 'says which columns hold the gap when it stops short' {
        $result = $rows | Invoke-ExactSPAlignment -MemoryLimit 1KB -WarningAction Ignore
        $result.IsOptimal | Should -BeFalse
        $result.Unsettled | Should -HaveCount 2
        $result.Unsettled[0].Start | Should -BeLessOrEqual 51
        $result.Unsettled[0].End | Should -BeGreaterOrEqual 54
        ($result.Unsettled | Measure-Object Gap -Sum).Sum | Should -BeGreaterOrEqual ($result.Score - $result.Bound)
        { $rows | Invoke-ExactSPAlignment -MemoryLimit 1KB -RequireOptimal } | Should -Throw '*of the * columns*'
    }

    It 'keeps those columns through storing, and drops them with the bound' {
        $result = $rows | Invoke-ExactSPAlignment -MemoryLimit 1KB -WarningAction Ignore
        $result | Export-Clixml "$TestDrive/open.xml"
        (Import-Clixml "$TestDrive/open.xml" | ConvertTo-Alignment).Unsettled | Should -Be $result.Unsettled
        ($result | Select-Alignment -Row 1, 2, 3).Unsettled | Should -HaveCount 0
    }

    It 'opens those that version 0.4 stored, and gives older alignments none' {
        (Import-Clixml "$PSScriptRoot/Fixtures/0.4/unsettled.xml" | ConvertTo-Alignment).Unsettled | Should -HaveCount 2
        (Import-Clixml "$PSScriptRoot/Fixtures/0.1/alignment.xml" | ConvertTo-Alignment).Unsettled | Should -HaveCount 0
    }
}
