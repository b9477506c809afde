# Puts the module on the current user's module path.
. "$PSScriptRoot/Common.ps1"
[string] $modules = if ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell' 'Modules' }
else { [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
[string] $target = Join-Path $modules 'MsaTools' (Import-PowerShellDataFile $Manifest).ModuleVersion
Reset-Folder $target
Get-ChildItem -LiteralPath "$Artifacts/module" | Copy-Item -Destination $target -Recurse
"Installed in $target. In a new shell, run: Get-Help about_MsaTools"
