# The assertions' tests. Assertions.Tests.ps1 runs them in each supported version of Pester.
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Add-MsaShouldOperator
    Add-MsaShouldOperator
    $files = Get-MsaSample sshd_config
    $same = $files -match 'web0[13]'
    $proven = 'charge', 'barge', 'sarge' | Invoke-ExactSPAlignment
    $open = Get-MsaSample globins45.fasta | Invoke-CenterStar
    $long = Get-RandomText 5000 1
    [IO.File]::WriteAllBytes("$TestDrive/u.txt", (77, 252))
    [IO.File]::WriteAllBytes("$TestDrive/o.txt", (77, 246))
    Set-Content broken.json '{'
    Set-Content also.json '{'
}
AfterAll { Set-Location $Root }

Describe 'An assertion' {
    It 'passes in <_>' -ForEach @(
        { $same | Should -HaveNoDrift }
        { $files | Should -Not -HaveNoDrift }
        { $files | Should -HaveNoDrift -Ignore 'Permit|Tries|Users' }
        { $same[0] | Should -HaveNoDrift -Reference $same[1] -Strict }
        { @{ A = 1; B = 1 }, @{ A = 1; B = 2 } | Should -HaveNoDrift -Property A }
        { 'Kitten' | Should -BeSimilarTo sitting -MaxDistance 3 }
        { 'kitten' | Should -Not -BeSimilarTo sitting -MaxDistance 2 }
        { '>a', 'b' | Should -BeSimilarTo ">a`r`nb`r`n" -Unit Line }
        { '' | Should -BeSimilarTo '' }
        { Get-Content $same[0] | Should -BeSimilarTo $same[0] }
        { $same[0] | Should -BeSimilarTo $same[0].FullName }
        { Get-Content $same[0] | Should -BeSimilarTo $same[0].FullName }
        { 'broken.json' | Should -Not -BeSimilarTo also.json }
        { $proven | Should -BeOptimal }
        { 'abc', 'bca', 'cab' | Invoke-ExactSPAlignment | Should -BeOptimal }
        { $open | Should -Not -BeOptimal }
        { $proven | Should -BeAlignmentOf charge, barge, sarge }
        { $open | Should -BeAlignmentOf (Import-Sequence $Globins) }
        { $proven | Should -Not -BeAlignmentOf charge, barge }
    ) { & $_ }

    It 'fails in <Test>' -ForEach @(
        @{ Test = { $files | Should -HaveNoDrift -Because 'they are twins' }; Says = '^Expected no drift, because they are twins, but found it in 3 of(?s).*- PermitRootLogin no\s+\+ PermitRootLogin yes' }
        @{ Test = { $same | Should -Not -HaveNoDrift }; Says = 'Expected drift, but found none' }
        @{ Test = { 1..900 | ForEach-Object { @{ A = $_ -gt 400 } } | Should -HaveNoDrift }; Says = '^(.*\n){41}\(\d+ more lines\)$' }
        @{ Test = { @() | Should -HaveNoDrift }; Says = 'no input' }
        @{ Test = { @() | Should -Not -HaveNoDrift }; Says = 'no input' }
        @{ Test = { $same[0] | Should -HaveNoDrift }; Says = 'two or more' }
        @{ Test = { $same + $null | Should -HaveNoDrift }; Says = 'null' }
        @{ Test = { $same + 'absent.conf' | Should -HaveNoDrift }; Says = 'absent.conf' }
        @{ Test = { Get-Item broken.json, also.json | Should -HaveNoDrift }; Says = 'not valid JSON' }
        @{ Test = { 'kitten' | Should -BeSimilarTo mitten }; Says = 'at most 0 characters, but they differ by 1(?s).*Expected mitten\nActual   kitten\n {9}\^$' }
        @{ Test = { 'Kitten' | Should -BeSimilarTo kitten -CaseSensitive }; Says = 'differ by 1' }
        @{ Test = { $long.Insert(4000, 'xx') | Should -BeSimilarTo $long }; Says = 'At position 400\d(?s).{1,80}--.{1,80}xx.{1,80}\^\^$' }
        @{ Test = { 'a big dog' | Should -BeSimilarTo 'a small dog' -Unit Word }; Says = 'a small dog\n.*a big   dog\n +\^{5}$' }
        @{ Test = { "a`nB`nc" | Should -BeSimilarTo "a`nx`nc" -Unit Line }; Says = '! x +Expected:2\s+! B +Actual:2' }
        @{ Test = { Get-Item u.txt | Should -BeSimilarTo (Get-Item o.txt) }; Says = 'differ by 1' }
        @{ Test = { "web-01`t" | Should -BeSimilarTo web01 }; Says = 'Expected web 01\nActual   web-01\\t\n' }
        @{ Test = { @{ A = 1 }, @{ A = 2 } | Should -HaveNoDrift -Property { $_.B } }; Says = 'nothing is compared' }
        @{ Test = { $same[0], $same[0] | Should -HaveNoDrift }; Says = 'same file' }
        @{ Test = { $proven | Should -Not -BeAlignmentOf @() }; Says = 'No sequences' }
        @{ Test = { 'a' | Should -Not -BeSimilarTo a }; Says = 'more than 0 characters, but they differ by 0' }
        @{ Test = { 'a' | Should -Not -BeSimilarTo @() }; Says = 'empty list' }
        @{ Test = { New-Item none.conf, void.conf -Force | Should -HaveNoDrift }; Says = 'Every input is empty' }
        @{ Test = { $null | Should -Not -BeSimilarTo a }; Says = 'no input' }
        @{ Test = { 'a', 'b' | Should -Not -BeSimilarTo absent.txt }; Says = "no file 'absent.txt'" }
        @{ Test = { Set-Content two.txt a, b; 'two.txt' | Should -BeSimilarTo u.txt -Unit Line -MaxDistance 1 }; Says = 'differ by 2' }
        @{ Test = { $proven, $open | Should -BeOptimal }; Says = 'score is \d+ and the bound is \d+, a gap of \d+' }
        @{ Test = { $proven | Should -Not -BeOptimal }; Says = 'its score, 5, meets the bound' }
        @{ Test = { 'charge', 'barge' | Should -Not -BeOptimal }; Says = 'could not be checked' }
        @{ Test = { $proven | Should -BeAlignmentOf charge, barge, large }; Says = "'Seq3' differs from its sequence at position 1" }
        @{ Test = { $proven | Should -Not -BeAlignmentOf charge, barge, sarge }; Says = 'but it is one' }
    ) {
        $message = try { & $Test } catch { $_.Exception.Message }
        $message | Should -Match $Says
    }
}
