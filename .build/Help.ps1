# Makes Get-Help's files from the Markdown in docs. Syntax and types come from the built cmdlets.
. "$PSScriptRoot/Common.ps1"
. "$PSScriptRoot/ManualReference.ps1"
Import-Module $Manifest
[string] $folder = (New-Item -ItemType Directory -Force "$Artifacts/module/en-US").FullName

function ConvertTo-PlainText([string] $Markdown) { $Markdown -replace '(?m)^```.*\n' -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`' }

function ConvertTo-Paragraph([string] $Markdown) {
    (ConvertTo-PlainText $Markdown).Trim() -split '\n\n' | ForEach-Object { "<maml:para>$([Security.SecurityElement]::Escape($_))</maml:para>" }
}

function ConvertTo-ParameterXml([Management.Automation.CommandParameterInfo] $Parameter, [hashtable] $Texts) {
    [type] $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    [string] $pipeline = if ($Parameter.ValueFromPipeline) { 'True (ByValue)' } elseif ($Parameter.ValueFromPipelineByPropertyName) { 'True (ByPropertyName)' } else { 'False' }
    [bool] $globs = $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }).Count
    "<command:parameter required='$("$($Parameter.IsMandatory)".ToLowerInvariant())' globbing='$("$globs".ToLowerInvariant())' pipelineInput='$pipeline'"
    " position='$($Parameter.Position -ge 0 ? $Parameter.Position : 'named')' aliases='$($Parameter.Aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraph $Texts[$Parameter.Name])</maml:description>"
    if ($type.IsEnum) {
        "<command:parameterValueGroup>$([enum]::GetNames($type).ForEach({ "<command:parameterValue required='false'>$_</command:parameterValue>" }))</command:parameterValueGroup>"
    }
    if ($type -ne [switch]) { "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type></command:parameter>"
}

function ConvertTo-CommandXml([Management.Automation.CmdletInfo] $Command) {
    [string] $page = Get-Content "$Root/docs/cmdlets/$($Command.Name).md" -Raw
    $null, $synopsis, $description = ($page -split '\n## ')[0] -split '\n\n', 3
    [hashtable] $texts = Get-ParameterText $page
    [scriptblock] $isOwn = { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }
    "<command:command xmlns:maml='http://schemas.microsoft.com/maml/2004/10' xmlns:command='http://schemas.microsoft.com/maml/dev/command/2004/10'"
    " xmlns:dev='http://schemas.microsoft.com/maml/dev/2004/10'><command:details><command:name>$($Command.Name)</command:name>"
    "<command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    "<maml:description>$(ConvertTo-Paragraph $synopsis)</maml:description></command:details>"
    "<maml:description>$(ConvertTo-Paragraph $description)</maml:description><command:syntax>"
    foreach ($set in $Command.ParameterSets) {
        "<command:syntaxItem><maml:name>$($Command.Name)</maml:name>"
        $set.Parameters.Where($isOwn) | Sort-Object { $_.Position -lt 0 }, { -not $_.IsMandatory }, { [Math]::Max(0, $_.Position) } -Stable | ForEach-Object { ConvertTo-ParameterXml $_ $texts }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $Command.ParameterSets.Parameters.Where($isOwn) | Sort-Object Name -Unique | ForEach-Object { ConvertTo-ParameterXml $_ $texts }
    '</command:parameters><command:returnValues>'
    $Command.OutputType.ForEach({ "<command:returnValue><dev:type><maml:name>$($_.Name)</maml:name></dev:type></command:returnValue>" })
    '</command:returnValues><command:examples>'
    foreach ($example in [regex]::Matches($page, '(?ms)^### (.+?)\n+```powershell\n(.+?)\n```')) {
        [string[]] $parts = 1, 2 | ForEach-Object { [Security.SecurityElement]::Escape($example.Groups[$_].Value) }
        "<command:example><maml:title>--- $($parts[0]) ---</maml:title><dev:code>$($parts[1])</dev:code><dev:remarks><maml:para /></dev:remarks></command:example>"
    }
    '</command:examples><command:relatedLinks><maml:navigationLink><maml:linkText>about_MsaTools</maml:linkText><maml:uri /></maml:navigationLink></command:relatedLinks></command:command>'
}

[string] $commands = Get-Command -Module MsaTools | ForEach-Object { ConvertTo-CommandXml $_ }
([xml] "<helpItems schema='maml' xmlns='http://msh'>$commands</helpItems>").Save("$folder/MsaTools.dll-Help.xml")

foreach ($topic in @{ about_MsaTools = 'objects'; about_MsaTools_Scoring = 'scoring' }.GetEnumerator()) {
    $null, $summary, $body = (ConvertTo-PlainText (Get-Content "$Root/docs/$($topic.Value).md" -Raw)) -split '\n\n', 3
    Set-Content "$folder/$($topic.Key).help.txt" "TOPIC`n    $($topic.Key)`n`nSHORT DESCRIPTION`n    $summary`n`nLONG DESCRIPTION`n$($body -replace '(?m)^', '    ' -replace '(?m)^    ## ')"
}
