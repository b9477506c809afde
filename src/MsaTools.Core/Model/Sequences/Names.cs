namespace MsaTools.Model.Sequences;

/// <summary>Finds rows by name. Names may repeat; that is an error only when one must pick a row.</summary>
internal sealed class Names
{
    private const int Repeated = -1;
    private readonly Dictionary<string, int> _rows = new(StringComparer.Ordinal);
    private readonly List<string> _names;

    public Names(IEnumerable<string> names)
    {
        _names = [.. names];
        for (int row = 0; row < _names.Count; row++)
        {
            _rows[_names[row]] = _rows.ContainsKey(_names[row]) ? Repeated : row;
        }
    }

    public IEnumerable<string> Duplicates => _rows.Where(entry => entry.Value == Repeated).Select(entry => entry.Key);

    public bool Contains(string name) => _rows.ContainsKey(name);

    /// <summary>The row with exactly this name or, failing that, the only one that differs in letter case.</summary>
    public int Find(string name)
    {
        if (!_rows.TryGetValue(name, out int row))
        {
            row = _names.FindIndex(Alike);
            if (row < 0)
            {
                throw new MsaException(
                    MsaError.NameNotFound,
                    $"No sequence is named {Quote(name)}.{Spelling.Suggestion(name, _names)} The "
                        + $"names are {List(_names)}.",
                    name
                );
            }
            row = row == _names.FindLastIndex(Alike) ? row : Repeated;
        }
        return row != Repeated
            ? row
            : throw new MsaException(
                MsaError.AmbiguousName,
                $"More than one sequence is named {Quote(name)}. Rename them so that the name picks one.",
                name
            );

        bool Alike(string other) => other.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The first few names, for a message.</summary>
    public static string List(IEnumerable<string> names)
    {
        const int Shown = 8;
        var all = names.ToList();
        return string.Join(", ", all.Take(Shown).Select(Quote))
            + (all.Count > Shown ? $" and {all.Count - Shown} more" : "");
    }

    public static string Quote(string text) => $"'{Printable(text.Length > 80 ? text[..77] + "..." : text)}'";

    /// <summary>
    /// Replaces control characters one for one with visible ones, so that text cannot drive a terminal.
    /// </summary>
    public static string Printable(string text) => string.Create(text.Length, text, static (shown, text) =>
        {
            for (int i = 0; i < shown.Length; i++)
            {
                shown[i] =
                    text[i] < ' ' ? (char)(0x2400 + text[i])
                    : char.IsControl(text[i]) ? '\uFFFD'
                    : text[i];
            }
        });
}
