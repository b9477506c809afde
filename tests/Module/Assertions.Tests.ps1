BeforeAll { . "$PSScriptRoot/Setup.ps1" }
AfterAll { Set-Location $Root }

Describe 'The assertions (skipped where there is no SDK to fetch Pester)' -Skip:(-not ((Get-Command dotnet -ErrorAction Ignore) -and (dotnet --list-sdks))) {
    It 'hold in the <_>' -ForEach 'PesterVersion', 'OldPesterVersion' {
        $report = Invoke-Pwsh -Command "Import-Module '$(Get-PesterPath $_)'; `$run = Invoke-Pester '$PSScriptRoot/Assertions.Cases.ps1' -PassThru -Output None 3>`$null; `$run.Result; (`$run.Failed + `$run.FailedBlocks + `$run.FailedContainers).ForEach({ `$_.ExpandedName + `$_.ErrorRecord })"
        $report -join "`n" | Should -Be Passed
    }
}

Describe "The manual's test files" {
    It 'pass <Passed> tests and fail <Failed>' -ForEach @{ Number = 0; Passed = 1; Failed = 1 }, @{ Number = 1; Passed = 3; Failed = 0 } {
        $code = [regex]::Matches((Get-Content "$Root/docs/pester.md" -Raw), '(?ms)^```ps1\n(.+?)^```')[$Number].Groups[1].Value
        Set-Content Manual.Tests.ps1 $code.Replace('Import-Module MsaTools', "Import-Module '$Manifest'")
        Invoke-Pwsh -Command "Import-Module '$((Get-Module Pester).Path -replace 'psm1$', 'psd1')'; `$run = Invoke-Pester '$TestDrive/Manual.Tests.ps1' -PassThru -Output None; `$run.PassedCount; `$run.FailedCount" |
            Should -Be $Passed, $Failed
    }
}

Describe 'Without Pester' {
    It 'the module loads, and says what the assertions need' {
        Invoke-Pwsh -Command "`$env:PSModulePath = `$PSHOME + '/Modules'; Import-Module '$Manifest'; try { Add-MsaShouldOperator } catch { `$_.Exception.Message }" | Should -Match 'need Pester'
    }
}
