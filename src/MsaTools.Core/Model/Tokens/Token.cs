namespace MsaTools.Model.Tokens;

/// <summary>What a token is, judged by its own characters.</summary>
internal enum TokenKind : byte
{
    Word,

    /// <summary>Punctuation.</summary>
    Mark,

    /// <summary>Digits, with any punctuation between them but that of the kinds below.</summary>
    Number,

    /// <summary>Letters and digits together, such as web01 or 0x1F.</summary>
    Code,

    /// <summary>A date, or a time of day.</summary>
    Time,

    /// <summary>Numbers with dots between them, after a v or at least three.</summary>
    Version,

    /// <summary>An IPv4, IPv6 or MAC address.</summary>
    Address,

    /// <summary>A GUID or a hash.</summary>
    Identifier,

    /// <summary>A name with its DNS domain.</summary>
    HostName,

    /// <summary>DOMAIN\user, or user@domain.</summary>
    Login,

    /// <summary>A file's path, or a URL.</summary>
    Path,
}

/// <summary>A stretch of a text.</summary>
internal readonly record struct Token(int Start, int End, TokenKind Kind)
{
    public int Length => End - Start;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> text) => text[Start..End];
}
