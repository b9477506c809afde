# What every test file starts with: the built module, a scratch location, and a few helpers.
. "$PSScriptRoot/../../.build/Common.ps1"
Import-Module $Manifest
$ProgressPreference = 'SilentlyContinue'
[string] $Globins = "$Root/docs/samples/globins45.fasta"
Set-Location $TestDrive

# The id of the first error that a script raises, without the cmdlet's name.
function Get-ErrorId([scriptblock] $Script) {
    try { $null = & $Script } catch { ($_.FullyQualifiedErrorId -split ',')[0] }
}

function Get-WarningText([scriptblock] $Script) { "$(& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] })" }

function Get-RandomText([int] $Length, [int] $Seed, [string] $Letters = 'ACGT') {
    $random = [Random]::new($Seed)
    -join (1..$Length).ForEach({ $Letters[$random.Next($Letters.Length)] })
}

# Runs a script beside an SSH server on loopback, and gives it the parameters with which Invoke-Command reaches that.
function Use-SshServer([scriptblock] $Script) {
    'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_" }
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $port = $listener.LocalEndpoint.Port
    $listener.Stop()
    Set-Content "$TestDrive/sshd.conf" "ListenAddress 127.0.0.1:$port", "HostKey $TestDrive/host", "AuthorizedKeysFile $TestDrive/user.pub", 'StrictModes no', 'PidFile none',
    'PasswordAuthentication no', 'KbdInteractiveAuthentication no', 'LogLevel ERROR', "Subsystem powershell $(Get-PwshCommand) -sshs -NoLogo -NoProfile"
    Set-Content "$TestDrive/known" "[127.0.0.1]:$port $(Get-Content "$TestDrive/host.pub")"
    if ([Environment]::IsPrivilegedProcess) { $null = New-Item -ItemType Directory -Force /run/sshd }
    $server = Start-Process /usr/sbin/sshd '-D', '-e', '-f', "$TestDrive/sshd.conf" -PassThru
    try {
        while (-not $server.HasExited -and [Net.NetworkInformation.IPGlobalProperties]::GetIPGlobalProperties().GetActiveTcpListeners().Port -notcontains $port) { Start-Sleep -Milliseconds 50 }

        # Whatever name is given for the host leads to this server.
        & $Script @{ HostName = '127.0.0.1'; Port = $port; KeyFilePath = "$TestDrive/user"; Options = @{ HostName = '127.0.0.1'; UserKnownHostsFile = "$TestDrive/known"; BatchMode = 'yes' } }
    }
    finally { $server | Stop-Process }
}
