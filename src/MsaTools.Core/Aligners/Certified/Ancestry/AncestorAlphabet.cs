namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// Some sequences as codes, and the symbols from which strings between them are made: theirs, and their matrix's.
/// </summary>
internal sealed class AncestorAlphabet
{
    private readonly int[] _symbols;
    private readonly Vocabulary? _vocabulary;

    public AncestorAlphabet(IReadOnlyList<Sequence> sequences, ScoringScheme scheme)
    {
        int[] letters =
        [
            .. scheme.Table?.Letters.Where(letter => letter < char.MaxValue && char.IsLetter((char)letter)) ?? [],
        ];
        var set = new EncodedSet([.. sequences, new Sequence("letters", Symbols.Join(letters))], scheme);
        if (set.SharesCodes)
        {
            throw Limits.Exceeded("The number of distinct words or lines", Limits.DistinctSymbols);
        }
        Scheme = scheme;
        Costs = set.Costs;
        Codes = set.Codes[..^1];
        _vocabulary = sequences[0].Vocabulary;

        // Each code is written as it first was.
        _symbols = new int[Costs.Size];
        for (int row = set.Count - 1; row >= 0; row--)
        {
            int[] symbols = Symbols.Of(set.Sequences[row].Residues);
            for (int place = symbols.Length - 1; place >= 0; place--)
            {
                _symbols[set.Codes[row][place]] = symbols[place];
            }
        }
    }

    public ScoringScheme Scheme { get; }
    public CostTable Costs { get; }
    public ushort[][] Codes { get; }

    /// <summary>The code that stands for a gap in a column.</summary>
    public ushort Gap => (ushort)Costs.Size;

    /// <summary>Whether a gap costs the same wherever it is, so that columns can be taken one by one.</summary>
    public static bool IsLinear(ScoringScheme scheme) => scheme.GapOpen == 0 && !scheme.HasOwnEndGaps;

    /// <summary>The cost of one cell against another. Where gaps are not linear, a gap's is only an estimate.</summary>
    [MethodImpl(Jit.Inline)]
    public int Cost(int ancestor, int descendant) =>
        ancestor != Gap && descendant != Gap ? Costs[ancestor, descendant]
        : ancestor == descendant ? 0
        : Costs.Extend + (Costs.Open / 2);

    /// <summary>The cells worth trying above a column: those that it holds first, and a gap last.</summary>
    /// <remarks>
    /// If all mismatches cost alike, and no less than a match, a symbol from outside the column never does better.
    /// </remarks>
    public ushort[] Candidates(IEnumerable<ushort> column)
    {
        var present = column.Where(cell => cell != Gap);
        bool needsAll = !Costs.IsUniform || Costs.Mismatch < Costs.Match;
        return [.. present.Union(needsAll ? Numbers.Range(Costs.Size).Select(code => (ushort)code) : []), Gap];
    }

    public int[] SymbolsOf(ushort[] codes) => Array.ConvertAll(codes, code => _symbols[code]);

    public Sequence Spell(string name, ushort[] codes)
    {
        int[] symbols = SymbolsOf(codes);
        var plain = new Sequence(name, Symbols.Join(symbols, _vocabulary));
        return _vocabulary is null ? plain : plain.Coded(Symbols.Join(symbols), _vocabulary);
    }

    public double ToScore(long cost) => Scheme.ToScore(cost);
}
