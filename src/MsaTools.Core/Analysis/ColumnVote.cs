namespace MsaTools.Analysis;

/// <summary>Picks a consensus symbol for each column, and says what it costs against the rows that vote.</summary>
internal sealed class ColumnVote(ColumnProfile profile, ScoringScheme scheme, Func<int, int> voters)
{
    /// <summary>Stands where no word or line reaches the threshold.</summary>
    private const int Undecided = '?';

    private const int AnyBase = 15;
    private const double Rounding = 1e-9;

    private readonly Dictionary<int, int> _rowsOfMatrix = [];
    private int[]? _letters;

    /// <summary>The alignment's own letters come first, so they win a tie with the matrix's others.</summary>
    private int[] Letters =>
        _letters ??= [
            .. Numbers
                .Range(profile.Width)
                .SelectMany(column => profile[column])
                .Select(entry => entry.Symbol)
                .Order()
                .Union(
                    scheme.Table?.Letters.Where(letter => letter != '-').Select(letter => scheme.Fold(letter)) ?? []
                ),
        ];

    public int Plurality(int column, double? threshold)
    {
        var known = profile.Known(column);
        int top = known is [var first, ..] ? first.Count : 0;
        if (top == 0 && profile.Unknown(column) >= Math.Max(1, Gaps(column)))
        {
            return profile[column][0].Symbol;
        }
        if (Math.Max(top, Gaps(column)) < (threshold * (Voters(column) - profile.Unknown(column))) - Rounding)
        {
            return profile.Alphabet switch
            {
                Alphabet.Text => Undecided,
                Alphabet.Protein => 'X',
                _ => 'N',
            };
        }
        return top == 0 || Gaps(column) > top ? Symbols.Gap : known[0].Symbol;
    }

    /// <summary>
    /// The code for the most frequent bases that together reach the share, with any that tie with the last.
    /// </summary>
    public int Iupac(int column, double share)
    {
        int total = Voters(column) - Gaps(column);
        if (total == 0 || Gaps(column) > total)
        {
            return Symbols.Gap;
        }
        total -= profile.Unknown(column);
        int bases = total == 0 ? AnyBase : 0;
        int covered = 0;
        int last = 0;
        foreach (var (symbol, count) in profile.Known(column))
        {
            if (covered > 0 && covered >= (share * total) - Rounding && count != last)
            {
                break;
            }
            bases |= Alphabets.Bases(symbol) is > 0 and int own ? own : AnyBase;
            covered += count;
            last = count;
        }
        char code = Alphabets.NucleotideCodes[bases];
        return code == 'T' && profile.Alphabet == Alphabet.RNA ? 'U' : code;
    }

    public int Cheapest(int column) =>
        Voters(column) == 0
            ? Symbols.Gap
            : profile[column]
                .Select(entry => entry.Symbol)
                .Union(Letters)
                .Append(Symbols.Gap)
                .MinBy(symbol => Error(column, symbol));

    public decimal Error(int column, int chosen) =>
        chosen == Symbols.Gap
            ? (Voters(column) - Gaps(column)) * (decimal)scheme.GapExtend
            : (Gaps(column) * (decimal)scheme.GapExtend)
                + profile[column].Sum(entry => entry.Count * Cost(chosen, entry.Symbol));

    private int Voters(int column) => voters(column);

    private int Gaps(int column) => profile.Gaps(column) - (profile.Rows - Voters(column));

    /// <summary>A symbol that the matrix lacks costs its worst.</summary>
    private decimal Cost(int chosen, int symbol)
    {
        double value =
            scheme.Table is not { } table ? (chosen == symbol ? scheme.Match : scheme.Mismatch)!.Value
            : RowOf(chosen) < 0 ? table.Values.MaxBy(entry => entry * scheme.Sign)
            : table[RowOf(chosen), RowOf(symbol)];
        return scheme.Sign * (decimal)value;
    }

    private int RowOf(int symbol) =>
        _rowsOfMatrix.TryGetValue(symbol, out int row)
            ? row
            : _rowsOfMatrix[symbol] = scheme.Table!.IndexOf(symbol, scheme.CaseSensitive);
}
