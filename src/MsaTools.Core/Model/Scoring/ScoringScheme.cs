namespace MsaTools;

public enum Objective
{
    Minimize,
    Maximize,
}

public enum GapModel
{
    Natural,
    QuasiNatural,
}

/// <summary>What a scheme is made from. Anything left null takes its default.</summary>
public sealed record ScoringOptions
{
    public double? Match { get; init; }

    public double? Mismatch { get; init; }

    /// <summary>A built-in name, or any label when <see cref="MatrixText"/> is given.</summary>
    public string? Matrix { get; init; }

    /// <summary>A matrix in NCBI's format.</summary>
    public string? MatrixText { get; init; }

    public Objective? Objective { get; init; }

    public double? GapOpen { get; init; }

    public double? GapExtend { get; init; }

    public double? EndGapOpen { get; init; }

    public double? EndGapExtend { get; init; }

    public GapModel GapModel { get; init; }

    public bool CaseSensitive { get; init; }
}

/// <summary>How two rows are scored. A gap of length L is charged GapOpen + L × GapExtend.</summary>
/// <remarks>Inside the engine every value is a whole number of units and a cost: similarities are negated.</remarks>
public sealed class ScoringScheme
{
    private const double LargestValue = 1_000_000;
    private readonly long _thousandthsPerUnit;

    public ScoringScheme(ScoringOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Options = options;
        Table =
            options.MatrixText is { } text ? SubstitutionMatrix.Parse(options.Matrix ?? "Custom", text.Split('\n'))
            : options.Matrix is { } name ? SubstitutionMatrix.Named(name) ?? throw SubstitutionMatrix.Unknown(name)
            : null;
        if (Table is not null && (options.Match ?? options.Mismatch) is not null)
        {
            throw new MsaException(
                MsaError.InvalidScoring,
                "A scheme takes a matrix, or match and mismatch values, not both."
            );
        }
        Objective = options.Objective
            ?? (Table is null || LooksLikeCosts(Table) ? Objective.Minimize : Objective.Maximize);
        Match = Table is null ? options.Match ?? (Objective == Objective.Minimize ? 0 : 1) : null;
        Mismatch = Table is null ? options.Mismatch ?? (Objective == Objective.Minimize ? 1 : -1) : null;
        MatrixText = Table?.ToString();
        GapOpen = Penalty(nameof(GapOpen), options.GapOpen ?? Table?.UsualGaps.Open ?? 0);
        GapExtend = Penalty(nameof(GapExtend), options.GapExtend ?? Table?.UsualGaps.Extend ?? 1);
        EndGapOpen = Penalty(nameof(EndGapOpen), options.EndGapOpen ?? GapOpen);
        EndGapExtend = Penalty(nameof(EndGapExtend), options.EndGapExtend ?? GapExtend);
        GapModel = options.GapModel;
        CaseSensitive = options.CaseSensitive;
        double[] values =
        [
            GapOpen,
            GapExtend,
            EndGapOpen,
            EndGapExtend,
            .. Table?.Values ?? [Match!.Value, Mismatch!.Value],
        ];
        _thousandthsPerUnit = Math.Max(1, values.Select(Thousandths).Aggregate(Numbers.Gcd));
        MetricViolation = MetricCheck.Violation(this);
    }

    /// <summary>Edit distance: 0 for a match, 1 for a mismatch and for each gap symbol.</summary>
    public static ScoringScheme UnitCost { get; } = new(new ScoringOptions());

    public Objective Objective { get; }

    public string? Matrix => Table?.Name;

    public double? Match { get; }

    public double? Mismatch { get; }

    public double GapOpen { get; }

    public double GapExtend { get; }

    public double EndGapOpen { get; }

    public double EndGapExtend { get; }

    public bool FreeEndGaps => EndGapOpen == 0 && EndGapExtend == 0;

    public GapModel GapModel { get; }

    public bool CaseSensitive { get; }

    public bool IsMetric => MetricViolation is null;

    /// <summary>Why the scheme is no metric, with the symbols that show it.</summary>
    public string? MetricViolation { get; }

    /// <summary>The matrix in NCBI's format, so that a stored scheme needs no file.</summary>
    public string? MatrixText { get; }

    internal ScoringOptions Options { get; }

    internal SubstitutionMatrix? Table { get; }

    internal bool HasOwnEndGaps => EndGapOpen != GapOpen || EndGapExtend != GapExtend;

    /// <summary>Whether scores count edits, with or without regard to letter case.</summary>
    internal bool IsUnitCost =>
        this
            is { Objective: Objective.Minimize, Match: 0, Mismatch: 1, GapOpen: 0, GapExtend: 1, HasOwnEndGaps: false };

    internal int Sign => Objective == Objective.Minimize ? 1 : -1;

    /// <summary>The size of one unit of cost.</summary>
    internal decimal Unit => _thousandthsPerUnit / 1000m;

    /// <summary>A built-in matrix with its usual gap penalties.</summary>
    public static ScoringScheme FromMatrix(string name) => new(new ScoringOptions { Matrix = name });

    public override string ToString()
    {
        string kind = Objective == Objective.Minimize ? "cost" : "similarity";
        string symbols = Matrix is null
            ? $"{kind} {Match!.Value.Text()}/{Mismatch!.Value.Text()}"
            : Names.Printable(Matrix) + (Sign > 0 ? " cost" : "");
        string ends =
            !HasOwnEndGaps ? ""
            : FreeEndGaps ? ", free end gaps"
            : $", end gap {EndGapOpen.Text()}/{EndGapExtend.Text()}";
        string text = $"{symbols}, gap {GapOpen.Text()}/{GapExtend.Text()}{ends}";
        return (text == "cost 0/1, gap 0/1" ? "unit cost" : text)
            + (GapModel == GapModel.QuasiNatural ? ", quasi-natural" : "")
            + (CaseSensitive ? ", case-sensitive" : "");
    }

    public override bool Equals(object? obj) => obj is ScoringScheme other && ScoresLike(other);

    public override int GetHashCode() => HashCode.Combine(Objective, GapOpen, GapExtend);

    internal bool ScoresLike(ScoringScheme other) => ToString() == other.ToString() && MatrixText == other.MatrixText;

    /// <summary>This scheme with end gaps priced as any other.</summary>
    internal ScoringScheme WithoutEndGaps() =>
        HasOwnEndGaps ? new ScoringScheme(Options with { EndGapOpen = null, EndGapExtend = null }) : this;

    internal int Units(double value) => (int)(Thousandths(value) / _thousandthsPerUnit);

    /// <summary>A cost in units as the score that users see.</summary>
    [MethodImpl(Jit.Inline)]
    internal double ToScore(long cost) =>
        Math.Abs(cost) < 1 << 22 ? (double)(cost * Sign * _thousandthsPerUnit) / 1000 : ToScore(cost * Unit);

    /// <summary>A cost in the scheme's own scale as the score that users see.</summary>
    internal double ToScore(decimal cost) => cost == 0 ? 0 : (double)(cost * Sign);

    /// <summary>A symbol in upper case, unless case matters. Up to Z there is no lower case to look up.</summary>
    [MethodImpl(Jit.Inline)]
    internal int Fold(int symbol) => CaseSensitive || symbol <= 'Z' ? symbol : Symbols.Upper(symbol);

    /// <summary>The same for a symbol that may stand for a word or a line.</summary>
    [MethodImpl(Jit.Inline)]
    internal int Fold(int symbol, Vocabulary? vocabulary) =>
        vocabulary is null || symbol == Symbols.Gap ? Fold(symbol)
        : CaseSensitive ? vocabulary.Key(symbol)
        : vocabulary.Fold(symbol);

    private static bool LooksLikeCosts(SubstitutionMatrix matrix) =>
        matrix.Values.All(value => value >= 0)
        && Enumerable.Range(0, matrix.Letters.Length).All(i => matrix[i, i] == 0);

    private static double Penalty(string name, double value) =>
        value < 0
            ? throw new MsaException(
                MsaError.NegativePenalty,
                $"{name} is {value.Text()}. Give a penalty as a positive number; it is subtracted from similarities.",
                value
            )
            : value;

    private static long Thousandths(double value)
    {
        double scaled = Math.Round(value * 1000);
        return Math.Abs(value) <= LargestValue && Math.Abs((value * 1000) - scaled) < 1e-6
            ? (long)scaled
            : throw new MsaException(
                MsaError.InvalidScoring,
                $"{value.Text()} cannot be scored exactly. Give values with at most three decimals, up to 1,000,000.",
                value
            );
    }
}
