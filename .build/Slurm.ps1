# Runs the job arrays of the folder slurm on a one-node cluster of its own, on loopback.
. "$PSScriptRoot/Common.ps1"
'slurmctld', 'slurmd', 'sbatch', 'munged' | Where-Object { -not (Get-Command $_ -ErrorAction Ignore) } | ForEach-Object {
    throw "This task needs $_. Debian's packages are slurmctld, slurmd, slurm-client and munge."
}
Import-Module $Manifest
[string] $folder = [IO.Directory]::CreateTempSubdirectory('msa-slurm').FullName
[string] $sample = "$Root/docs/samples/globins45.fasta"
[string] $node = (hostname -s)
[string] $user = (id -un)

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $listener.LocalEndpoint.Port
    $listener.Stop()
}

function Wait-Until([string] $What, [scriptblock] $Condition) {
    [datetime] $limit = [datetime]::Now.AddMinutes(3)
    while (-not (& $Condition)) {
        if ([datetime]::Now -gt $limit) { throw "Gave up waiting for $What. The logs are in $folder." }
        Start-Sleep -Milliseconds 300
    }
}

# Submits a job and waits for its end. Returns the tasks that were submitted.
function Invoke-Job([string] $Job, [string[]] $Shell = (Get-PwshCommand), [hashtable] $Setting = @{}) {
    $steps = & "$Root/slurm/Submit-Job.ps1" -Job $Job -Path $sample -Folder "$folder/$Job" -PartitionCount 3 -PwshCommand $Shell -Setting $Setting
    Wait-Until 'the queue to empty' { -not (squeue --noheader) }
    "$($steps.Tasks)".Trim()
}

function Assert-That([bool] $Holds, [string] $Claim) { if ($Holds) { "ok: $Claim" } else { throw "Failed: $Claim. The logs are in $folder." } }

# With the two NoIn options, each daemon binds to the address of the host's name instead of to all.
if (-not [ipaddress]::IsLoopback([Net.Dns]::GetHostAddresses($node, 'InterNetwork')[0])) {
    throw "Slurm would listen on the address of $node, which is not loopback. Run this task where that name resolves to 127.0.0.1."
}
$env:SLURM_CONF = "$folder/slurm.conf"
Set-Content $env:SLURM_CONF @"
ClusterName=test
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$(Get-FreePort)
SlurmdPort=$(Get-FreePort)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$user
SlurmdUser=$user
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder
SlurmdSpoolDir=$folder
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
MailProg=/bin/true
MaxArraySize=3
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES
"@
[IO.File]::WriteAllBytes("$folder/munge.key", [Security.Cryptography.RandomNumberGenerator]::GetBytes(128))
[IO.File]::SetUnixFileMode("$folder/munge.key", 'UserRead')
[string[]] $munge = '--foreground', '--force', "--socket=$folder/munge.socket", "--key-file=$folder/munge.key", "--pid-file=$folder/munge.pid", "--seed-file=$folder/munge.seed"
$daemons = @(Start-Process munged $munge -PassThru -RedirectStandardError "$folder/munged.log")
try {
    Wait-Until 'munged' { Test-Path "$folder/munge.socket" }
    $daemons += 'slurmctld', 'slurmd' | ForEach-Object { Start-Process $_ '-D' -PassThru -RedirectStandardError "$folder/$_.log" }
    Wait-Until 'the node' { (sinfo --noheader --format=%t 2>$null) -eq 'idle' }

    [string[]] $failingSecond = @('sh', '-c', '[ "$SLURM_ARRAY_TASK_ID" != 2 ] && exec "$@"', 'sh') + (Get-PwshCommand)
    $null = Invoke-Job Alignment $failingSecond
    Assert-That (-not (Test-Path "$folder/Alignment/result.afa")) 'a failed task leaves no result'
    Assert-That ((Invoke-Job Alignment) -eq '2') 'only the failed task runs again'
    $expected = Split-Sequence -Path $sample -PartitionCount 3 | Invoke-ProgressiveAlignment | Merge-Alignment
    Assert-That ("$((Import-Alignment "$folder/Alignment/result.afa").Rows.Aligned)" -ceq "$($expected.Rows.Aligned)") 'the alignment is that of one machine'

    $null = Invoke-Job Distances $failingSecond @{ MaxDistance = 60 }
    Assert-That ((Invoke-Job Distances -Setting @{ MaxDistance = 60 }) -eq '2') 'only the failed share of the pairs runs again'
    [string[]] $pairs = Get-PairwiseDistance -Path $sample -MaxDistance 60 | ForEach-Object { "$($_.First) $($_.Second) $($_.Distance)" }
    [string[]] $found = Import-Csv "$folder/Distances/result.csv" | ForEach-Object { "$($_.First) $($_.Second) $($_.Distance)" }
    Assert-That ($pairs -and -not (Compare-Object $pairs $found)) 'the pairs are those of one machine'
    Assert-That $(try { Invoke-Job Distances; $false } catch { "$_" -match 'another input' }) 'other settings are refused in the same folder'
}
finally { $daemons | Stop-Process -ErrorAction Ignore }
Remove-Item $folder -Recurse -Force
