# Runs a page's powershell blocks, and puts what each prints into a text block after it.
[int] $OutputWidth = 100
if (-not $PesterManifest) { $PesterManifest = Get-PesterPath }

# A shell of its own has no terminal, so the views do not depend on the size of this one.
function New-ExampleShell([string] $Folder, [string[]] $Modules) {
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault2())
    $null = $shell.AddScript({
            param([string[]] $Modules, [string] $Folder)
            Import-Module $Modules
            Set-Location -LiteralPath $Folder
            $ErrorActionPreference = 'Stop'
            [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
        }).AddArgument($Modules).AddArgument($Folder).Invoke()
    $shell
}

# Each statement is formatted by itself, as at a prompt.
function Invoke-Example([powershell] $Shell, [string] $Code) {
    [string] $local = $Code.Replace('./MsaTools.psd1', "'$Manifest'")
    foreach ($statement in [scriptblock]::Create($local).Ast.EndBlock.Statements) {
        $Shell.Commands.Clear()
        $Shell.Streams.ClearStreams()
        [string] $shown = $Shell.AddScript(". {`n$statement`n} | Out-String -Width $OutputWidth").Invoke()
        [string[]] $warnings = $Shell.Streams.Warning.ForEach({ "WARNING: $_" -replace "(.{1,$OutputWidth})(?: |$)", "`$1`n" })
        (-join $warnings) + $shown
    }
}

# Takes out what differs between machines and runs, and cuts long output short.
function Format-Output([string] $Text, [string] $Folder, [int] $MostLines) {
    [string] $wrappedRoot = $Artifacts.ToCharArray().ForEach({ [regex]::Escape($_) }) -join '\s*'
    $Text = $Text.Replace("$Folder$([IO.Path]::DirectorySeparatorChar)", '') -replace $wrappedRoot, '…'
    $Text = $Text -replace '\e\[[\d;]*m' -replace '\r' -replace '(?m)[ \t]+$' -replace '(?m)^(Seconds +: ).*', '$1…'
    [string[]] $lines = $Text.Trim("`n") -split '\n'
    [string] $kept = ($lines | Select-Object -First $MostLines) -join "`n"
    $lines.Count -gt $MostLines ? "$($kept.TrimEnd())`n…" : $kept
}

# A cmdlet's examples each stand alone. A guide's are typed one after another.
function Add-Output([string] $Page, [switch] $IsCmdletPage) {
    [int] $mostLines = $IsCmdletPage ? 12 : 20
    [string[]] $modules = $Page -cmatch '\| Should ' ? ($Manifest, $PesterManifest) : $Manifest
    $state = @{}
    function Close-Shell {
        if ($state.Shell) {
            $state.Shell.Dispose()
            Remove-Item -LiteralPath $state.Folder -Recurse -Force
            $state.Clear()
        }
    }
    try {
        $Page -replace '(?ms)^(```powershell\n(.+?)^```\n)(\n```text\n.*?^```\n)?', {
            [string] $block, [string] $code = $_.Groups[1, 2].Value
            if ($IsCmdletPage) { Close-Shell }
            $state.Folder ??= (New-Item -ItemType Directory "$Artifacts/examples/$(New-Guid)").FullName
            $state.Shell ??= New-ExampleShell $state.Folder $modules
            [string] $printed = @(Invoke-Example $state.Shell $code) -replace '^\s*\n|\s+$' -ne '' -join "`n`n"
            [string] $output = Format-Output $printed $state.Folder $mostLines
            $output ? "$block`n``````text`n$output`n```````n" : $block
        }
    }
    finally { Close-Shell }
}
