# Packs the built module for a PowerShell repository and the engine for NuGet, and tries the latter.
. "$PSScriptRoot/Common.ps1"
[hashtable] $about = Import-PowerShellDataFile $Manifest
[string] $package = Join-Path $Artifacts "MsaTools.$($about.ModuleVersion).nupkg"
Remove-Item -LiteralPath $package -ErrorAction Ignore

[string[]] $tags = $about.PrivateData.PSData.Tags + 'PSModule' + 'PSIncludes_Cmdlet' + $about.CmdletsToExport.ForEach({ "PSCmdlet_$_", "PSCommand_$_" })
[string] $types = 'dll', 'ps1', 'psd1', 'ps1xml', 'xml', 'txt', 'fasta', 'csv', 'log', 'nuspec' | ForEach-Object { "<Default Extension='$_' ContentType='application/octet' />" }
$packageParts = @{
    '[Content_Types].xml' = "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>$types</Types>"
    'MsaTools.nuspec'     = "<package xmlns='http://schemas.microsoft.com/packaging/2011/08/nuspec.xsd'><metadata><id>MsaTools</id><version>$($about.ModuleVersion)</version>" +
    "<authors>$($about.Author)</authors><description>$($about.Description)</description><tags>$tags</tags></metadata></package>"
}
[IO.Compression.ZipFile]::CreateFromDirectory("$Artifacts/module", $package)
$zip = [IO.Compression.ZipFile]::Open($package, 'Update')
foreach ($part in $packageParts.GetEnumerator()) {
    $stream = $zip.CreateEntry($part.Key).Open()
    ([xml] $part.Value).Save($stream)
    $stream.Dispose()
}
$zip.Dispose()
"Packed $package"

Invoke-Checked dotnet 'pack', "$Root/src/MsaTools.Core", '--no-build', '--output', $Artifacts, '--nologo', '--verbosity', 'quiet'
"Packed $(Join-Path $Artifacts "MsaTools.Core.$($about.ModuleVersion).nupkg")"

# Outside the checkout, and with a package cache of its own, the program sees only what was just packed.
[string] $outside = Join-Path ([IO.Path]::GetTempPath()) "MsaTools-$(New-Guid)"
try {
    Copy-Item "$Root/tests/PackageUser" $outside -Recurse
    Invoke-Checked dotnet 'restore', $outside, '--source', $Artifacts, '--packages', "$outside/.packages", '--verbosity', 'quiet'
    Invoke-Checked dotnet 'run', '--project', $outside, '--no-restore'
    if (-not (Test-Path "$outside/.packages/msatools.core/*/lib/*/MsaTools.Core.xml")) { throw 'The engine package has no XML documentation.' }
}
finally {
    Remove-Item $outside -Recurse -Force -ErrorAction Ignore
}
