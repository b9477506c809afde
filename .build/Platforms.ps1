# Checks that the engine gives the same output on every kind of processor, and that the module works in PowerShell 7.4.
. "$PSScriptRoot/Common.ps1"
[string] $project = "$Root/tests/MsaTools.Fingerprints"
[string] $folder = "$Artifacts/platforms"

function Publish-Project([string] $Path, [string] $Name, [string[]] $Options = @()) {
    Invoke-Checked dotnet (@('publish', $Path, '--output', "$folder/$Name", '--verbosity', 'quiet', '--nologo') + $Options)
}

function Test-Platform([string] $Platform, [string[]] $Command, [hashtable] $Environment = @{}) {
    $Environment.GetEnumerator() | ForEach-Object { Set-Item "env:$($_.Key)" $_.Value }
    try { [string[]] $found = Invoke-Checked $Command[0] $Command[1..$Command.Length] }
    finally { $Environment.Keys | ForEach-Object { Remove-Item "env:$_" } }
    Assert-Fingerprints $Platform $found
}

Publish-Project $project native
[string[]] $native = 'dotnet', "$folder/native/MsaTools.Fingerprints.dll"
Test-Platform "on this $([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture) processor" $native
Test-Platform 'without AVX-512' $native @{ DOTNET_EnableAVX512 = 0 }
Test-Platform 'without AVX2' $native @{ DOTNET_EnableAVX2 = 0 }
Test-Platform 'without intrinsics' $native @{ DOTNET_EnableHWIntrinsic = 0 }

[string] $armLibraries = '/usr/aarch64-linux-gnu'
if ((Get-Command qemu-aarch64-static -ErrorAction Ignore) -and (Test-Path "$armLibraries/lib/libstdc++.so.6")) {
    Publish-Project $project arm64 '--runtime', 'linux-arm64', '--self-contained', '-p:UseAppHost=true'
    # The emulator does not follow code that is written through a second mapping.
    Test-Platform 'on Arm64 under QEMU' 'qemu-aarch64-static', '-L', $armLibraries, "$folder/arm64/MsaTools.Fingerprints" @{ DOTNET_EnableWriteXorExecute = 0 }
}
else { 'Skipped Arm64: it needs the packages qemu-user-static and libstdc++6-arm64-cross.' }

# A shell looks for its own modules beside it, and the SDK has them further down.
Publish-Project "$Root/tests/MsaTools.OldestShell" oldest
Copy-Item "$folder/oldest/runtimes/$($IsWindows ? 'win' : 'unix')/lib/net8.0/Modules" "$folder/oldest" -Recurse -Force
$env:PSModulePath = $null
[string] $suite = "`$result = & '$($PSScriptRoot.Replace("'", "''"))/Pester.ps1'; exit [int] (`$PSVersionTable.PSVersion -notlike '7.4.*' -or `$result.Result -ne 'Passed')"
Invoke-Checked "$folder/oldest/pwsh" '-NoProfile', '-NonInteractive', '-Command', $suite
'The Pester suite passes in PowerShell 7.4.'
