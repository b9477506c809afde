using MsaTools.Analysis;

namespace MsaTools.IO.Rendering;

/// <summary>
/// An alignment of words or lines as its views need it: short names, and who has what in each column.
/// </summary>
internal sealed class TokenTable
{
    private readonly Vocabulary _vocabulary;

    public TokenTable(Alignment alignment)
    {
        _vocabulary = alignment.Rows[0].Sequence.Vocabulary!;
        int[][] cells = [.. alignment.Rows.Select(row => row.Cells())];
        Cells = alignment.Unit == TextUnit.Event ? new Differences(alignment, null, new Work()).Paired(cells) : cells;
        Names = Shortened([.. alignment.Rows.Select(row => Model.Sequences.Names.Printable(row.Name))]);
    }

    public int[][] Cells { get; }

    public int Width => Cells[0].Length;

    /// <summary>The rows' names, without the folders and the file name that all of them share.</summary>
    public string[] Names { get; }

    /// <summary>
    /// Tabs become blanks, and blanks at the end become dots, so that a difference in them can be seen.
    /// </summary>
    public static string Visible(string token)
    {
        string trimmed = token.TrimEnd();
        return Model.Sequences.Names.Printable(trimmed.Replace('\t', ' '))
            + new string('·', token.Length - trimmed.Length);
    }

    public string? Text(int symbol) => symbol == Symbols.Gap ? null : Visible(_vocabulary.Token(symbol));

    public bool IsUnanimous(int column) =>
        Array.TrueForAll(Cells, row => _vocabulary.Key(row[column]) == _vocabulary.Key(Cells[0][column]));

    /// <summary>What stands in a column, commonest first, each with the rows that have it.</summary>
    public List<(int Symbol, int[] Rows)> Variants(int column) =>
        [
            .. Enumerable
                .Range(0, Cells.Length)
                .GroupBy(row => _vocabulary.Key(Cells[row][column]))
                .Select(same => (Symbol: Cells[same.First()][column], Rows: same.ToArray()))
                .OrderByDescending(variant => variant.Rows.Length)
                .ThenBy(variant => variant.Symbol == Symbols.Gap),
        ];

    private static string[] Shortened(string[] names)
    {
        string[][] parts = Array.ConvertAll(names, name => name.Split('/', '\\'));
        int fewest = parts.Min(own => own.Length);
        int head = 0;
        while (head < fewest - 1 && parts.All(own => own[head] == parts[0][head]))
        {
            head++;
        }
        int tail = head < fewest - 1 && parts.All(own => own[^1] == parts[0][^1]) ? 1 : 0;
        return head + tail == 0 ? names : Array.ConvertAll(parts, own => string.Join('/', own[head..^tail]));
    }
}
