BeforeDiscovery {
    $root = Split-Path (Split-Path $PSScriptRoot)
    $cmdlets = (Import-PowerShellDataFile "$root/MsaTools.psd1").CmdletsToExport
    $pages = @(Get-Item "$root/README.md", "$root/CONTRIBUTING.md") + (Get-ChildItem "$root/docs" -Recurse -Filter *.md) | ForEach-Object { @{ Name = $_.Name; File = $_.FullName } }
    $examples = foreach ($page in $pages) {
        $blocks = [regex]::Matches((Get-Content $page.File -Raw), '(?ms)^```powershell\n(.+?)^```').ForEach({ $_.Groups[1].Value })
        # A cmdlet's examples each stand alone. A guide's are typed one after another.
        $runs = if ($blocks -and $page.File -notmatch 'cmdlets') { -join $blocks } else { $blocks }
        $runs | ForEach-Object { @{ Name = $page.Name; Code = $_ } }
    }
}
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
}
AfterAll { Set-Location $Root }

Describe 'Help' {
    It 'covers <_> and each of its parameters' -ForEach $cmdlets {
        $help, $command = (Get-Help $_ -Full), (Get-Command $_)
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.examples.example | Should -Not -BeNullOrEmpty
        $command.OutputType | Should -Not -BeNullOrEmpty
        $described = $help.parameters.parameter.Where({ $_.description.Text }).name
        $command.Parameters.Keys.Where({ $_ -notin @($described) + [Management.Automation.Cmdlet]::CommonParameters }) | Should -BeNullOrEmpty
    }

    It 'has <_>' -ForEach 'about_MsaTools', 'about_MsaTools_Scoring' { Get-Help $_ | Out-String | Should -Match "TOPIC\s+$_\s" }

    # An example that cannot run here, such as one that needs other machines, is fenced as ps1.
    It 'runs an example of <Name> in an empty folder' -ForEach $examples {
        Set-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)")
        { & ([scriptblock]::Create($Code.Replace('./MsaTools.psd1', "'$Manifest'"))) 3>$null | Out-String } | Should -Not -Throw
    }

    It 'gives a remedy for each error id' {
        $listed = [regex]::Matches((Get-Content "$Root/docs/why.md" -Raw), '(?m)^\| `(\w+)` \|').ForEach({ $_.Groups[1].Value })
        [enum]::GetNames([MsaTools.MsaError]).Where({ $_ -notin $listed }) | Should -BeNullOrEmpty
    }

    It 'lists each warning id, and no other' {
        $listed = [regex]::Matches(((Get-Content "$Root/docs/why.md" -Raw) -split '(?m)^## ' -match '^Warnings'), '(?m)^\| `(\w+)` \|').ForEach({ $_.Groups[1].Value })
        $listed | Should -Be ([enum]::GetNames([MsaTools.MsaError].Assembly.GetType('MsaTools.Foundation.Runtime.MsaWarning')))
    }

    It 'links only to headings that exist from <Name>' -ForEach $pages {
        $broken = foreach ($link in [regex]::Matches((Get-Content $File -Raw), '\]\(([^)#:]*)#([^)]+)\)')) {
            $target = $link.Groups[1].Value ? (Join-Path (Split-Path $File) $link.Groups[1].Value) : $File
            $headings = (Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-'
            if ($link.Groups[2].Value -notin $headings) { $link.Value }
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'links only to files that exist from <Name>' -ForEach $pages {
        [regex]::Matches((Get-Content $File -Raw), '\]\(([^)#:]+)[)#]').ForEach({ $_.Groups[1].Value }).Where({ -not (Test-Path (Join-Path (Split-Path $File) $_)) }) | Should -BeNullOrEmpty
    }
}
