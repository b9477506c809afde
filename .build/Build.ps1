# Compiles the module and lays it out in artifacts/module.
. "$PSScriptRoot/Common.ps1"

Invoke-Checked dotnet 'build', "$Root/src/MsaTools", '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '-consoleLoggerParameters:NoSummary'
[string] $module = Join-Path $Artifacts 'module'
Reset-Folder $module
Copy-Item "$Artifacts/bin/MsaTools/release/MsaTools*.dll", "$Root/src/MsaTools/*.ps1xml", "$Root/src/MsaTools/*.ps1", "$Root/THIRD-PARTY-NOTICES.txt" $module
Copy-Item "$Root/slurm", "$Root/docs/samples" $module -Recurse
# The types file names classes, so their assemblies must be loaded before it.
[string] $parts = "    RootModule = 'MsaTools.dll'; RequiredAssemblies = 'MsaTools.Core.dll', 'MsaTools.dll'; FormatsToProcess = 'MsaTools.Format.ps1xml'; TypesToProcess = 'MsaTools.Types.ps1xml'"
# Repositories and command discovery read only a plain table.
$table = [Management.Automation.Language.Parser]::ParseFile($Manifest, [ref] $null, [ref] $null).Find({ $args[0] -is [Management.Automation.Language.HashtableAst] }, $false)
Set-Content -LiteralPath "$module/MsaTools.psd1" (($table.Extent.Text -split '\r?\n' -replace '^    ') -notmatch '^ *#' -replace '^ *NestedModules.*', $parts)
Invoke-Pwsh -File "$PSScriptRoot/Help.ps1"
