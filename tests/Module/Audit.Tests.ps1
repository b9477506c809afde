BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The audit' {
    BeforeAll {
        $random = [Random]::new(1)
        function New-Dna([int] $Length) { -join (1..$Length).ForEach({ 'ACGT'[$random.Next(4)] }) }
        $reference = New-Dna 1200
        $flipped = -join $reference[699..400].ForEach({ 'TGCA'['ACGT'.IndexOf($_)] })
        $records = [ordered] @{
            reference = $reference
            inverted  = $reference.Remove(400, 300).Insert(400, $flipped)
            adapted   = (New-Dna 40) + $reference.Substring(750, 300)
        }
        $aligned = $records | Invoke-ProgressiveAlignment -WarningVariable warned -WarningAction SilentlyContinue
    }

    It 'warns once, and keeps an inversion and an unaligned adapter as findings' {
        "$warned" | Should -BeLike "Positions * of 'inverted' match 'reference' on the other strand*"
        $aligned.Findings.Kind | Should -Be 'Inversion', 'Unrelated'
        $aligned.Findings | Out-String | Should -Match 'Inversion +inverted'
    }

    It 'gives one difference for each event, and one variant in all' {
        ($aligned | Get-AlignmentDifference -Reference reference).Kind | Should -Be 'Inversion', 'Unaligned'
        $aligned | Export-Alignment "$TestDrive/calls.vcf" -Reference reference
        $calls = @((Get-Content "$TestDrive/calls.vcf") -notlike '#*')
        $calls.ForEach({ $_.Split("`t")[4] }) | Should -Be '<INV>'
    }

    It 'judges an alignment from another program only when asked' {
        $piled = $reference, $reference.Substring(900).PadRight(1200, '-')
        $piled | Test-Alignment | Should -BeTrue
        $piled | Test-Alignment -Audit | Should -BeFalse
        $finding = ($piled | Test-Alignment -Audit -Detailed).Findings
        $finding.Kind, $finding.Name, $finding.Start, $finding.End | Should -Be 'Misaligned', 'Seq2', 1, 300
        $reference, $reference.Substring(900).PadLeft(1200, '-') | Test-Alignment -Audit | Should -BeTrue
    }

    It 'keeps its findings through storing' {
        $aligned | Export-Clixml "$TestDrive/audited.xml"
        (Import-Clixml "$TestDrive/audited.xml" | ConvertTo-Alignment).Findings | Should -Be $aligned.Findings
        ($aligned | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json).Findings.Name | Should -Be 'inverted', 'adapted'
    }

    It 'opens findings that version 0.4 stored, and gives older alignments none' {
        (Import-Clixml "$PSScriptRoot/Fixtures/0.4/audited.xml" | ConvertTo-Alignment).Findings.Kind | Should -Be 'Inversion'
        (Import-Clixml "$PSScriptRoot/Fixtures/0.1/alignment.xml" | ConvertTo-Alignment).Findings | Should -HaveCount 0
    }
}
