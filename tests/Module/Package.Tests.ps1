BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # A shell whose home is empty, so that nothing of the user's is read or changed.
    function Invoke-InNewHome($Script) {
        $command = @(Get-PwshCommand) + '-NoProfile', '-NonInteractive', '-Command', $Script
        $place = New-Item -ItemType Directory "$TestDrive/$(New-Guid)"
        env -u PSModulePath "HOME=$place" "XDG_DATA_HOME=$place/.local/share" "XDG_CONFIG_HOME=$place" "XDG_CACHE_HOME=$place" @command
    }
    $use = "(Invoke-ExactSPAlignment charge, barge, sarge).Score; (Get-Module MsaTools).ModuleBase.StartsWith('$TestDrive'); (Get-Help Invoke-CenterStar).examples.example.Count"
}
AfterAll { Set-Location $Root }

Describe 'The public surface' {
    It 'is as pinned: a missing line breaks users, and a new one is a promise' {
        Compare-Object (Get-Content "$PSScriptRoot/Fixtures/surface.txt") (& "$PSScriptRoot/Surface.ps1") | Out-String -Width 300 | Should -BeNullOrEmpty
    }

    It 'is listed in the manifest, which asks for PowerShell 7.4' {
        $about = Test-ModuleManifest $Manifest
        $about.ExportedCmdlets.Count | Should -Be ([MsaTools.Commands.MsaCmdlet].Assembly.GetExportedTypes().Where({ $_.IsDefined([Management.Automation.CmdletAttribute], $false) }).Count)
        $about.PowerShellVersion | Should -Be '7.4'
    }
}

Describe 'Installing (skipped on Windows, where the home cannot be moved)' -Skip:$IsWindows {
    It 'installs the package from a repository folder (skipped in a shell without PSResourceGet)' -Skip:(-not (Get-Command Install-PSResource -ErrorAction Ignore)) {
        $null = & "$Root/.build/Package.ps1"
        Copy-Item "$Artifacts/MsaTools.*.nupkg" (New-Item -ItemType Directory feed)
        Invoke-InNewHome "Register-PSResourceRepository feed '$TestDrive/feed' -Trusted; Install-PSResource MsaTools -Repository feed -Quiet; Import-Module MsaTools; $use" | Should -Be 5, True, 2
    }

    It 'loads <_> other versions of its parsers' -ForEach 'before', 'after' {
        $packages = dotnet msbuild "$Root/tests/MsaTools.Core.Tests" -restore -getProperty:NuGetPackageRoot
        $others = "Add-Type -Path '$packages/yamldotnet/13.7.1/lib/netstandard2.1/YamlDotNet.dll', '$packages/tomlyn/0.19.0/lib/netstandard2.0/Tomlyn.dll'"
        $ours = "(@{ 'a.yaml' = 'x: [1]'; 'b.yaml' = 'x: [2]'; 'c.toml' = 'x = [1]' } | Get-TextDrift).Path"
        $theirs = "[YamlDotNet.Serialization.Deserializer]::new().Deserialize('a: b')['a']; [Tomlyn.Toml]::ToModel('a = 1')['a']; [YamlDotNet.Core.Parser].Assembly.GetName().Version.Major"
        Invoke-InNewHome "`$null = & '$Root/.build/Install.ps1'; $($_ -eq 'before' ? "$ours; $others" : "$others; $ours"); $theirs" | Should -Be 'x[1]', b, 1, 13
    }

    It 'installs from the source, and loads by itself' {
        Invoke-InNewHome "`$null = & '$Root/.build/Install.ps1'; $use" | Should -Be 5, True, 2
    }
}
