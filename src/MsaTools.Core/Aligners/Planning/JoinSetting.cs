using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Aligners.Heuristic.Joining.ByScore;

namespace MsaTools.Aligners.Planning;

/// <summary>
/// What the alphabet and the options mean for one job: its scheme, its pair models and its constraints.
/// </summary>
internal sealed class JoinSetting
{
    private static readonly ScoringScheme ForProteins = ScoringScheme.FromMatrix("BLOSUM62");
    private static readonly ScoringScheme ForBases = ScoringScheme.FromMatrix("NUC.4.4");

    private readonly ScoringScheme _scheme;
    private EncodedSet? _set;

    public JoinSetting(IReadOnlyList<Sequence> sequences, ProgressiveOptions options)
    {
        Alphabet = AlphabetOf(sequences, options);
        if (options.Alphabet == Alphabet.Auto && options.Scoring is null && Alphabet != Alphabet.Text)
        {
            Alphabets.RequireOneKind(sequences);
        }
        Sequences = sequences;
        _scheme = options.Scoring ?? UsualScheme(Alphabet);
        IsFitted = options.Scoring is null && Alphabet != Alphabet.Text;
        Constraints = !options.HasConstraints
            ? null
            : new JoinConstraints(
                options.Band,
                options.Patterns,
                sequences.All(sequence => sequence.Length == 0)
                    ? []
                    : [.. Enumerable.Range(0, Set.Costs.Size).Select(Set.SymbolOf)],
                Alphabet
            );
    }

    public Alphabet Alphabet { get; }

    public IReadOnlyList<Sequence> Sequences { get; private set; }

    public int Count => Sequences.Count;

    /// <summary>Made when first asked for, as adding genomes does without it.</summary>
    public EncodedSet Set => _set ??= new EncodedSet(Sequences, _scheme);

    /// <summary>Whether the fitted models lead, rather than the scheme.</summary>
    public bool IsFitted { get; private init; }

    public JoinConstraints? Constraints { get; }

    /// <summary>
    /// Whether profiles are joined by the fitted model's probabilities, as constraints need joins by score.
    /// </summary>
    public bool JoinsByModel => IsFitted && Constraints is null;

    /// <summary>Whether the route for nucleotides is open.</summary>
    public bool JoinsBySeeds => JoinsByModel && Alphabet.IsNucleotide();

    /// <summary>Set where the symbols are codons.</summary>
    private GeneticCode? Code { get; init; }

    /// <summary>For rows of <see cref="CodonSymbols"/>.</summary>
    public static JoinSetting OfCodons(IReadOnlyList<Sequence> rows, GeneticCode code) =>
        new(rows, new() { Alphabet = Alphabet.Text }) { IsFitted = true, Code = code };

    public static Alphabet AlphabetOf(IReadOnlyList<Sequence> sequences, ProgressiveOptions options) =>
        options.Alphabet != Alphabet.Auto ? options.Alphabet
        : options.Scoring?.Table is { IsNucleotide: true } ? Alphabet.DNA
        : Alphabets.Detect(sequences);

    public static ScoringScheme UsualScheme(Alphabet alphabet) =>
        alphabet == Alphabet.Text ? ScoringScheme.UnitCost
        : alphabet.IsNucleotide() ? ForBases
        : ForProteins;

    /// <summary>
    /// The fitted models place pieces, but a scheme may not. Profiles forget which row came first, which some matrices
    /// ask.
    /// </summary>
    public void WarnOfScheme(Work work, bool joinsExactly = false)
    {
        if (_scheme.Table is not null && !IsFitted && !joinsExactly && !Set.Costs.IsSymmetric)
        {
            work.Warn(
                MsaWarning.AsymmetricScheme,
                "This matrix is not symmetric, and groups are joined without regard to the order of their "
                    + "rows. The score is right, but a join may not be the best."
            );
        }
        if (!JoinsByModel && Alphabet != Alphabet.Text)
        {
            FragmentWarning.Check(Sequences, _scheme, null, work);
        }
    }

    /// <summary>The same job for some of the rows.</summary>
    public JoinSetting Among(int[] rows)
    {
        var some = (JoinSetting)MemberwiseClone();
        some._set = Set.Among(rows);
        some.Sequences = some._set.Sequences;
        return some;
    }

    public bool CanScore(char symbol) =>
        _scheme.Table is not { } table || table.IndexOf(symbol, _scheme.CaseSensitive) >= 0;

    public PairModel Model(AlignerParameters parameters)
    {
        var model =
            Code is not null ? PairModel.OfCodons(Set, Code, parameters.Model)
            : IsFitted ? PairModel.Fitted(Set, Alphabet.IsNucleotide(), parameters.Model, parameters.Network)
            : PairModel.Of(Set.Costs);
        return parameters.Folding is null ? model : model.WithStructure(parameters.Folding);
    }
}
