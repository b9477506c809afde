# Lists each start of a parameter's name or alias that a module binds, as "Cmdlet start Parameter".
param([Parameter(Mandatory)] [string] $Manifest)

Import-Module $Manifest
foreach ($command in Get-Command -Module MsaTools) {
    [string[]] $names = $command.Parameters.Values.ForEach({ $_.Name; $_.Aliases })
    foreach ($start in $names.ForEach({ foreach ($length in 1..$_.Length) { $_.Substring(0, $length).ToLowerInvariant() } }) | Sort-Object -Unique) {
        # PowerShell's own binder knows the rules, such as that a cmdlet's parameters win over the common ones.
        try { "$command $start $($command.ResolveParameter($start).Name)" } catch { continue }
    }
}
