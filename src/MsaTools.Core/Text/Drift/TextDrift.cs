using System.Text.RegularExpressions;

namespace MsaTools;

/// <summary>How a file departs from its peers.</summary>
public enum DriftKind
{
    /// <summary>It gives a setting another value.</summary>
    Changed,
    Missing,
    Extra,

    /// <summary>It has a line of an ordered list in another place.</summary>
    Moved,

    /// <summary>The peers disagree and none is in the majority, so this file is no more wrong than they are.</summary>
    Split,

    /// <summary>Passed over, as the host's own name, address, id or time stamp.</summary>
    Own,

    /// <summary>Passed over, as something that only sets the file apart from another role.</summary>
    Role,

    /// <summary>Passed over, as layout, as an order that means nothing, or by a pattern.</summary>
    Ignored,

    /// <summary>It shares a value that is otherwise each host's own.</summary>
    Duplicate,

    /// <summary>It resembles no other, or cannot be read as they can.</summary>
    Unlike,
}

/// <summary>A text, such as a configuration file, and what to call it.</summary>
public sealed record NamedText(string Name, string Text)
{
    /// <summary>The kind of text that it is to be compared with. If no text has one, roles are inferred.</summary>
    public string? Role { get; init; }
}

/// <summary>What to compare, and with what.</summary>
public sealed record DriftOptions
{
    /// <summary>The text that is right. Without one, each file is held to the majority of its role.</summary>
    public NamedText? Reference { get; init; }

    /// <summary>Lines that match one of these are left out.</summary>
    public IReadOnlyList<Regex> Ignore { get; init; } = [];

    /// <summary>Whether blanks, comments and line ends count too.</summary>
    public bool Strict { get; init; }

    /// <summary>The fields that identify the records of a list. Without them, they are inferred.</summary>
    public IReadOnlyList<string> Key { get; init; } = [];

    /// <summary>Whether the differences that are passed over get rows too.</summary>
    public bool All { get; init; }
}

/// <summary>One setting in which a file departs from its peers, or from a reference.</summary>
public sealed record TextDrift
{
    internal TextDrift(string name, DriftKind kind)
    {
        Name = name;
        Kind = kind;
    }

    public string Name { get; }

    public DriftKind Kind { get; internal init; }

    /// <summary>From 0 to 1, how surprising it is among the peers; 0 if it is passed over.</summary>
    public double Score { get; internal init; }

    /// <summary>Where the setting is, such as spec.containers[name=web].image; empty for the whole input.</summary>
    public string Path { get; internal init; } = "";

    /// <summary>The peers' value, without its key or quotes.</summary>
    public string? ExpectedValue { get; internal init; }

    /// <summary>The file's own value, without its key or quotes.</summary>
    public string? ObservedValue { get; internal init; }

    /// <summary>The sections that the line stands in, outermost first; null at the top.</summary>
    public string? Section { get; internal init; }

    /// <summary>The line as the peers have it; null if they have none, or are split.</summary>
    public string? Expected { get; internal init; }

    /// <summary>The file's own line; null if it has none.</summary>
    public string? Observed { get; internal init; }

    /// <summary>Of the file's own line, from 1.</summary>
    public int? LineNumber { get; internal init; }

    /// <summary>The kind of file that it was compared with; null where all are of one kind.</summary>
    public string? Role { get; internal init; }

    /// <summary>How many of the peers have what is expected. In a split, how many have what this file has.</summary>
    public int Agree { get; internal init; }

    /// <summary>How many files were compared, with this one.</summary>
    public int Peers { get; internal init; }

    /// <summary>In a split, a line for each of the commonest values, with its count and some of its files.</summary>
    public string? Tally { get; internal init; }

    public override string ToString()
    {
        string what = Kind switch
        {
            DriftKind.Changed => $"has '{Observed}' for '{Expected}'",
            DriftKind.Missing => $"lacks '{Expected}'",
            DriftKind.Extra => $"also has '{Observed}'",
            DriftKind.Moved => $"has '{Observed}' out of order",
            DriftKind.Split => $"is in a split, with {(Observed is null ? "no such line" : $"'{Observed}'")}",
            DriftKind.Duplicate => $"shares '{Observed}' with another",
            DriftKind.Unlike => $"is unlike the others. {Observed}",
            _ => $"is passed over ({Kind}) at '{Observed ?? Expected}'",
        };
        return $"{Name} {what}{(Section is null ? "" : $" in {Section}")}";
    }
}
