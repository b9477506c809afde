# Drives Chromium through its DevTools protocol on loopback, so that keys and clicks are the browser's own.
function Start-Browser {
    $folder = "$TestDrive/$(New-Guid)"
    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync',
    '--disable-smooth-scrolling', '--remote-debugging-port=0', "--user-data-dir=$folder", 'about:blank'
    if ([Environment]::IsPrivilegedProcess) { $flags += '--no-sandbox' }
    $process = Start-Process chromium $flags -PassThru -RedirectStandardError "$folder.log"
    $port = Wait-Value { Get-Content "$folder/DevToolsActivePort" -TotalCount 1 -ErrorAction Ignore }
    $page = Wait-Value { (Invoke-RestMethod "http://127.0.0.1:$port/json" -NoProxy).Where({ $_.type -eq 'page' }, 'First') }
    $socket = [Net.WebSockets.ClientWebSocket]::new()
    $socket.Options.Proxy = $null
    $null = $socket.ConnectAsync($page.webSocketDebuggerUrl, [Threading.CancellationToken]::None).GetAwaiter().GetResult()
    $script:browser = @{ Process = $process; Socket = $socket; Calls = 0; Errors = @() }
    $null = Send-Browser Runtime.enable
    $null = Send-Browser Emulation.setFocusEmulationEnabled @{ enabled = $true }
    $null = Send-Browser Browser.grantPermissions @{ permissions = 'clipboardReadWrite', 'clipboardSanitizedWrite' }
}

function Stop-Browser {
    $browser.Socket.Dispose()
    $browser.Process.Kill($true)
    $browser.Process.WaitForExit()
}

function Wait-Value([scriptblock] $Script) {
    foreach ($attempt in 1..1200) {
        if ($value = & $Script) { return $value }
        Start-Sleep -Milliseconds 50
    }
    throw "The browser never gave $Script"
}

# An error in the page's script fails the test.
function Send-Browser([string] $Method, [hashtable] $Parameters = @{}) {
    $limit = [Threading.CancellationTokenSource]::new([timespan]::FromMinutes(2)).Token
    $request = [Text.Encoding]::UTF8.GetBytes((@{ id = ++$browser.Calls; method = $Method; params = $Parameters } | ConvertTo-Json -Depth 5))
    $null = $browser.Socket.SendAsync([ArraySegment[byte]] $request, 'Text', $true, $limit).GetAwaiter().GetResult()
    $buffer = [byte[]]::new(1 -shl 16)
    do {
        $bytes = [IO.MemoryStream]::new()
        do {
            $part = $browser.Socket.ReceiveAsync([ArraySegment[byte]] $buffer, $limit).GetAwaiter().GetResult()
            $bytes.Write($buffer, 0, $part.Count)
        } until ($part.EndOfMessage)
        $reply = [Text.Encoding]::UTF8.GetString($bytes.ToArray()) | ConvertFrom-Json -AsHashtable
        if ($reply['method'] -eq 'Runtime.exceptionThrown') { throw $reply.params.exceptionDetails.exception.description }
    } until ($reply['id'] -eq $browser.Calls)
    $reply['result']
}

# The value of an expression, once the page has drawn what was done to it.
function Get-PageValue([string] $Expression) {
    $drawn = 'new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))'
    $reply = Send-Browser Runtime.evaluate @{ expression = "$drawn.then(() => $Expression)"; awaitPromise = $true; returnByValue = $true }
    if ($reply -and $reply['exceptionDetails']) { throw $reply.exceptionDetails.exception.description }
    $reply ? $reply.result['value'] : $null
}

function Open-Page([string] $File, [string] $Hash) {
    $address = [uri]::new((Convert-Path $File)).AbsoluteUri
    foreach ($url in 'about:blank', "$address$Hash") {
        $null = Send-Browser Page.navigate @{ url = $url }
        $null = Wait-Value { Get-PageValue "document.readyState === 'complete' && location.href.startsWith('$($url.Split('#')[0])')" }
    }
}

function Set-Window([int] $Width, [int] $Height) {
    $null = Send-Browser Emulation.setDeviceMetricsOverride @{ width = $Width; height = $Height; deviceScaleFactor = 1; mobile = $false }
}

# Each is a character, or a name such as Enter or Ctrl+End.
function Send-Key([string[]] $Keys) {
    $codes = @{ Enter = 13; Escape = 27; Tab = 9; End = 35; Home = 36; ArrowLeft = 37; ArrowUp = 38; ArrowRight = 39; ArrowDown = 40 }
    foreach ($chord in $Keys) {
        $key = $chord -replace '^(Ctrl|Shift)\+'
        $press = @{ key = $key; modifiers = $chord -like 'Ctrl+*' ? 2 : $chord -like 'Shift+*' ? 8 : 0 }
        $press.windowsVirtualKeyCode = $codes[$key] ?? ($key -match '\w' ? [int] $key.ToUpper()[0] : 0)
        $text = $key -eq 'Enter' ? "`r" : $key.Length -eq 1 -and $press.modifiers -ne 2 ? $key : ''
        $null = Send-Browser Input.dispatchKeyEvent ($press + @{ type = 'keyDown'; text = $text })
        $null = Send-Browser Input.dispatchKeyEvent ($press + @{ type = 'keyUp' })
    }
}

function Send-Text([string] $Text) { Send-Key ([string[]] $Text.ToCharArray() + 'Enter') }

function Send-Click([double[]] $Point, [int] $Count = 1) {
    $null = Send-Browser Input.dispatchMouseEvent @{ type = 'mouseMoved'; x = $Point[0]; y = $Point[1] }
    for ($click = 1; $click -le $Count; $click++) {
        foreach ($type in 'mousePressed', 'mouseReleased') {
            $null = Send-Browser Input.dispatchMouseEvent @{ type = $type; x = $Point[0]; y = $Point[1]; button = 'left'; clickCount = $click }
        }
    }
}

function Invoke-Control([string] $Selector) {
    Send-Click (Get-PageValue "{ const own = document.querySelector('$Selector'); own.scrollIntoView({ block: 'nearest' }); const box = own.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]; }")
}

# Opens a menu with a click, and takes the entry so many below its first.
function Select-Entry([string] $Id, [int] $Number) {
    Invoke-Control "#$Id"
    $null = Wait-Value { Get-PageValue "byId('$Id').matches(':open')" }
    Send-Key (@('Home') + @('ArrowDown') * $Number + 'Enter')
    $null = Wait-Value { Get-PageValue "byId('$Id').selectedIndex === $Number && !byId('$Id').matches(':open')" }
}
