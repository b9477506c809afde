. "$PSScriptRoot/Common.ps1"

# The build runs the analyzers and the nullable checks, with warnings as errors.
Invoke-Checked dotnet 'build', "$Root/MsaTools.sln", '--configuration', 'Release', '--verbosity', 'quiet', '--nologo'
Invoke-Checked dotnet 'csharpier', 'check', $Root
# CSharpier owns white space, so this checks style only.
Invoke-Checked dotnet 'format', 'style', "$Root/MsaTools.sln", '--verify-no-changes', '--no-restore'

$scripts = @(Get-ChildItem $Root -File) + (Get-ChildItem "$Root/.build", "$Root/slurm", "$Root/src", "$Root/tests" -Recurse -Force -File) | Where-Object Extension -In '.ps1', '.psd1', '.psm1'
$problems = foreach ($script in $scripts) {
    $parseErrors = $null
    $ast = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $parseErrors)
    $parseErrors | ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
    if ($script.Name -notlike '*.Tests.ps1') {
        $ast.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true) |
            Where-Object { -not ($_.Attributes | Where-Object { $_ -is [Management.Automation.Language.TypeConstraintAst] }) } |
            ForEach-Object { "$($script.FullName):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
    }
}
# CSharpier does not break strings or comments.
$problems = @($problems) + (Get-ChildItem "$Root/src", "$Root/tests" -Recurse -Filter *.cs | Select-String '^.{121}' |
        ForEach-Object { "$($_.Path):$($_.LineNumber): The line is over 120 columns." }) | Where-Object { $_ }
if ($problems) { throw ($problems -join "`n") }
Invoke-Pwsh -File "$PSScriptRoot/Manual.ps1" -Check
"Lint passed: C# and $($scripts.Count) PowerShell files."
