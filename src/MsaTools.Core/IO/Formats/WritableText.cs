using System.Buffers;

namespace MsaTools.IO.Formats;

/// <summary>
/// Keeps text that a format cannot hold from being written in a way that reads back as something else.
/// </summary>
internal static class WritableText
{
    private static readonly SearchValues<char> AlwaysSafe = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*"
    );

    /// <summary>
    /// The aligned row, if none of its residues is a blank, a gap mark or otherwise <paramref name="reserved"/>.
    /// </summary>
    public static string Row(AlignedRow row, SequenceFormat format, Func<char, bool> reserved)
    {
        string residues = row.Residues;
        for (int i = residues.AsSpan().IndexOfAnyExcept(AlwaysSafe); i >= 0 && i < residues.Length; i++)
        {
            char symbol = residues[i];
            if (
                char.IsWhiteSpace(symbol)
                || char.IsControl(symbol)
                || symbol == '\uFEFF'
                || Symbols.GapMarks.Contains(symbol, StringComparison.Ordinal)
                || (!AlwaysSafe.Contains(symbol) && reserved(symbol))
                || (char.IsSurrogate(symbol) && !char.IsSurrogatePair(residues, i++))
            )
            {
                throw new MsaException(
                    MsaError.UnwritableText,
                    $"{Names.Quote(row.Name)} has the symbol {Names.Quote(symbol.ToString())}, which {format} "
                        + "cannot hold. Export-Clixml and HTML keep any text, and CSV keeps words.",
                    row.Name
                );
            }
        }
        return row.Aligned;
    }

    public static void RequireLetters(Alignment alignment, SequenceFormat format)
    {
        if (alignment.Unit != TextUnit.Character && format != SequenceFormat.Html)
        {
            throw new MsaException(
                MsaError.UnwritableText,
                $"{format} holds one letter a column. Export-Clixml and HTML keep words and lines."
            );
        }
    }

    /// <summary>The rows for a format that counts columns in characters and cannot hold none.</summary>
    public static string[] Rows(Alignment alignment, SequenceFormat format, Func<char, bool> reserved)
    {
        Limits.RequireMemory(2.0 * alignment.Count * alignment.Length, $"Writing {format}", "FASTA needs no memory.");
        return alignment.Length > 0
            ?
            [
                .. alignment.Rows.Select(row =>
                    Row(row, format, symbol => char.IsSurrogate(symbol) || reserved(symbol))
                ),
            ]
            : throw new MsaException(
                MsaError.UnwritableText,
                $"{format} cannot hold an alignment without columns. Use FASTA."
            );
    }

    public static string[] UniqueNames(
        Alignment alignment,
        Func<string, string> fit,
        SequenceFormat format,
        Work work
    ) => UniqueNames([.. alignment.Rows.Select(row => row.Name)], fit, format.ToString(), work);

    /// <summary>A name with underscores for blanks.</summary>
    public static string OneWord(string name) =>
        name.Length == 0
            ? "_"
            : string.Concat(
                name.Select(letter => char.IsWhiteSpace(letter) || letter is '\0' or '\uFEFF' ? '_' : letter)
            );

    public static string OneLine(string text) => text.ReplaceLineEndings(" ").Replace('\0', ' ').Trim();

    public static void WarnIfChanged(string before, string after, SequenceFormat format, Work work)
    {
        if (before != after)
        {
            work.Warn(
                MsaWarning.FormatLoss,
                $"{format} cannot hold {Names.Quote(before)}; it is written as {Names.Quote(after)}."
            );
        }
    }

    /// <summary>
    /// Names that the format can hold, made unique by a number where they clash. One warning lists the changes.
    /// </summary>
    public static string[] UniqueNames(
        IReadOnlyList<string> names,
        Func<string, string> fit,
        string format,
        Work work,
        int longest = int.MaxValue,
        Func<string, string>? key = null
    )
    {
        key ??= name => name;
        static string Cut(string name, int length) =>
            name.Length <= length ? name : name[..(char.IsHighSurrogate(name[length - 1]) ? length - 1 : length)];
        string[] written = [.. names.Select(name => Cut(fit(name), longest))];
        var taken = new HashSet<string>();
        var numbers = new Dictionary<string, int>();
        // Names that need no change get first pick.
        int[] clashing =
        [
            .. Enumerable
                .Range(0, written.Length)
                .OrderBy(row => written[row] != names[row])
                .Where(row => !taken.Add(key(written[row]))),
        ];
        foreach (int row in clashing)
        {
            string stem = written[row];
            do
            {
                string suffix = "_" + (numbers[stem] = numbers.GetValueOrDefault(stem, 1) + 1).Text();
                written[row] = Cut(stem, longest - suffix.Length) + suffix;
            } while (!taken.Add(key(written[row])));
        }
        string[] changes =
        [
            .. names
                .Zip(written)
                .Where(pair => pair.First != pair.Second)
                .Select(pair => $"{Names.Quote(pair.First)} as {Names.Quote(pair.Second)}"),
        ];
        if (changes.Length > 0)
        {
            work.Warn(
                MsaWarning.NamesChanged,
                $"{format} cannot hold every name as it is. Written: "
                    + string.Join(", ", changes.Take(5))
                    + (changes.Length > 5 ? $" and {changes.Length - 5} more." : ".")
            );
        }
        return written;
    }
}
