namespace MsaTools.Text.Drift;

/// <summary>One file's statement of a setting.</summary>
/// <param name="File">The file's number.</param>
/// <param name="Node">The statement.</param>
/// <param name="Value">A number that the files which say the same have in common.</param>
internal readonly record struct Stated(int File, ConfigNode Node, int Value);

/// <summary>One thing that files may set: a key in a section, or a member of a list.</summary>
internal sealed class Setting
{
    /// <summary>The head of its section; null at the top.</summary>
    public required Setting? Parent { get; init; }

    /// <summary>The same for the settings of one section that start with one word.</summary>
    public required int Family { get; init; }

    /// <summary>Whether it is one of a list, whose order may matter.</summary>
    public required bool IsListed { get; init; }

    /// <summary>At most one for each file, in the files' order.</summary>
    public required Stated[] Statements { get; init; }

    /// <summary>What tells its section from others with the same head.</summary>
    public string? Label { get; init; }

    /// <summary>The sections that it stands in, in a file's own words if it has them.</summary>
    public string? SectionIn(int file)
    {
        if (Parent is null)
        {
            return null;
        }
        int place = Array.BinarySearch(Parent.Statements, new Stated(file, null!, 0), ByFile);
        string head = Parent.Statements[Math.Max(0, place)].Node.Statement.Text.Trim().TrimEnd('{', ':', ' ');
        head = head is ['"', .. var key, '"'] ? key : head;
        head = Parent.Label is null ? head : (head == "-" ? $"- {Parent.Label}" : $"{head} ({Parent.Label})");
        return Parent.SectionIn(file) is { } outer ? $"{outer} > {head}" : head;
    }

    private static Comparer<Stated> ByFile { get; } = Comparer<Stated>.Create((one, other) => one.File - other.File);
}
