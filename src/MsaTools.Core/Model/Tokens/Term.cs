namespace MsaTools.Model.Tokens;

/// <summary>What a term does in a name.</summary>
internal enum TermKind : byte
{
    Word,
    Number,

    /// <summary>An address, a GUID or the sign of C#, which is either the same or another.</summary>
    Key,

    /// <summary>A part of the domain after a host or a login. A name is often written without it.</summary>
    Domain,

    /// <summary>The domain before a login's backslash, which is spelt unlike its DNS name.</summary>
    Realm,
}

/// <summary>A word or a number of a name, in lower case and without accents.</summary>
/// <param name="Text">A number has no leading zeros.</param>
/// <param name="Kind">What it does.</param>
/// <param name="IsJoined">Whether no blank parts it from the term before.</param>
/// <param name="Zeros">How many leading zeros were written.</param>
internal readonly record struct Term(string Text, TermKind Kind, bool IsJoined = false, byte Zeros = 0)
{
    /// <summary>Which of a record's properties it stands in.</summary>
    public byte Column { get; init; }

    /// <summary>Its number in a lexicon. Equal terms of one column have the same.</summary>
    public int Word { get; init; }

    public bool IsQualifier => Kind is TermKind.Domain or TermKind.Realm;

    public bool IsNumeric => Kind is TermKind.Number or TermKind.Key;
}
