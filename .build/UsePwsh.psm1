throw 'MsaTools does not run in Windows PowerShell. Start pwsh instead, which is PowerShell 7.4 or later; "winget install Microsoft.PowerShell" installs it.'
