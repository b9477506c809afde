namespace MsaTools.Analysis;

/// <summary>The symbols of each column with their counts, most frequent first and then in code order.</summary>
internal sealed class ColumnProfile
{
    /// <summary>Clustal's groups of amino acids that substitute strongly and weakly.</summary>
    private static readonly string[] Strong = ["STA", "NEQK", "NHQK", "NDEQ", "QHRK", "MILV", "MILF", "HY", "FYW"];
    private static readonly string[] Weak =
    [
        "CSA",
        "ATV",
        "SAG",
        "STNK",
        "STPA",
        "SGND",
        "SNDEQK",
        "NDEQHK",
        "NEQHRK",
        "FVLIM",
        "HFY",
    ];

    private readonly (int Symbol, int Count)[][] _columns;
    private readonly int[] _spanning;

    /// <param name="alignment">The alignment.</param>
    /// <param name="width">How many of its first columns to count.</param>
    /// <param name="work">For stopping.</param>
    [MethodImpl(Jit.Hot)]
    public ColumnProfile(Alignment alignment, int width, Work work)
    {
        _spanning = new int[width + 1];
        Rows = alignment.Count;
        Alphabet = AlphabetOf(alignment);
        _columns = new (int, int)[width][];
        Array.Fill(_columns, []);
        var scheme = alignment.Scoring;
        foreach (var row in alignment.Rows)
        {
            work.ThrowIfStopped();
            int[] cells = row.Cells(width);
            var (start, end) = row.Gaps.Span(row.Sequence.Length);
            _spanning[Math.Min(start, width)]++;
            _spanning[Math.Min(end, width)]--;
            for (int column = 0; column < width; column++)
            {
                if (cells[column] is int symbol and not Symbols.Gap)
                {
                    Add(ref _columns[column], scheme.Fold(symbol, row.Sequence.Vocabulary));
                }
            }
        }
        for (int column = 1; column < width; column++)
        {
            _spanning[column] += _spanning[column - 1];
        }
        Array.ForEach(_columns, static column =>
            Array.Sort(column, static (a, b) => a.Count != b.Count ? b.Count - a.Count : a.Symbol - b.Symbol)
        );
    }

    public int Rows { get; }

    public int Width => _columns.Length;

    public Alphabet Alphabet { get; }

    public (int Symbol, int Count)[] this[int column] => _columns[column];

    /// <summary>Words are text, unless a matrix scores them as residues.</summary>
    public static Alphabet AlphabetOf(Alignment alignment) =>
        alignment.Scoring.Matrix is null && Words.AreWords(alignment.Rows.Select(row => row.Sequence.Residues))
            ? Alphabet.Text
            : Alphabets.Glance(alignment.Rows.Select(row => row.Sequence));

    public int Gaps(int column) => Rows - _columns[column].Sum(entry => entry.Count);

    /// <summary>The number of rows that have the column between their first and last residue.</summary>
    public int Spanning(int column) => _spanning[column];

    /// <summary>A column's symbols but for N and X, which are no evidence.</summary>
    public (int Symbol, int Count)[] Known(int column) =>
        Array.FindAll(_columns[column], entry => !Alphabet.IsUnknown(entry.Symbol));

    public int Unknown(int column) => _columns[column].Sum(entry => Alphabet.IsUnknown(entry.Symbol) ? entry.Count : 0);

    /// <summary>The share of rows that have the most frequent symbol, among those that were read there.</summary>
    public double Conservation(int column)
    {
        // Bases beyond a row's ends were not read, but an overhang of one row is not conserved for want of others.
        int reaching = Alphabet.IsNucleotide() ? Math.Max(Spanning(column), Math.Min(2, Rows)) : Rows;
        return Known(column) is [var top, ..] ? (double)top.Count / (reaching - Unknown(column)) : 0;
    }

    /// <summary>
    /// In a column without gaps: * for one symbol; for proteins : for a strong group and . for a weak one.
    /// </summary>
    public char Mark(int column)
    {
        var known = Known(column);
        bool Within(string[] groups) =>
            Alphabet == Alphabet.Protein
            && groups.Any(group => known.All(entry => group.Contains((char)entry.Symbol, StringComparison.Ordinal)));
        return Gaps(column) > 0 || known.Length == 0 ? ' '
            : known.Length == 1 ? '*'
            : Within(Strong) ? ':'
            : Within(Weak) ? '.'
            : ' ';
    }

    [MethodImpl(Jit.Inline)]
    private static void Add(ref (int Symbol, int Count)[] column, int symbol)
    {
        foreach (ref var entry in column.AsSpan())
        {
            if (entry.Symbol == symbol)
            {
                entry.Count++;
                return;
            }
        }
        column = [.. column, (symbol, 1)];
    }
}
