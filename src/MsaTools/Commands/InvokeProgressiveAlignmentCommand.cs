using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "ProgressiveAlignment", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(Alignment))]
public sealed class InvokeProgressiveAlignmentCommand : AlignerCmdlet
{
    private GuideTree? _tree;
    private GeneticCode? _code;

    [Parameter]
    [Alias("Method")]
    public AlignmentStrategy Strategy { get; set; }

    [Parameter]
    public Alphabet Alphabet { get; set; }

    [Parameter]
    [ValidateNotNull]
    [Alias("G", "Tree")]
    public object? GuideTree { get; set; }

    [Parameter]
    [ValidateRange(0, 10_000)]
    [Alias("M")]
    public int? MaxIterations { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Band { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Pattern { get; set; } = [];

    [Parameter]
    public SwitchParameter RebuildTree { get; set; }

    [Parameter]
    public SwitchParameter Codon { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = Aligners.Heuristic.Codons.GeneticCode.Standard;

    private protected override void Begin()
    {
        base.Begin();
        _tree = GuideTree is null ? null : TreeArgument.From(GuideTree, this, Work);
        _code = Codon || Has(nameof(GeneticCode)) ? new GeneticCode(GeneticCode) : null;
    }

    /// <summary>Without -Scoring a biological alphabet brings a matrix, and under a matrix hyphens are gaps.</summary>
    private protected override bool DropsTypedGaps(LooseItems items)
    {
        if (_code is not null)
        {
            return true;
        }
        if (GivenScheme is not null || Alphabet != Alphabet.Auto)
        {
            return GivenScheme is null ? Alphabet != Alphabet.Text : base.DropsTypedGaps(items);
        }
        bool areBiological = items.LookBiological();
        bool areRows = !areBiological && items.LookAligned();
        if (areRows && items.Typed.First().Length <= Words.Longest)
        {
            Work.Warn(
                MsaWarning.GapOrSymbol,
                "These strings look like aligned proteins, so each '-' is taken as a gap. -Alphabet Text keeps them."
            );
        }
        return areBiological || areRows;
    }

    private protected override Alignment Align(SequenceInput input, JobOptions job)
    {
        var options = new ProgressiveOptions
        {
            Strategy = Strategy,
            Alphabet = Alphabet == Alphabet.Auto && GivenScheme is null && AreWords(input) ? Alphabet.Text : Alphabet,
            Scoring = GivenScheme,
            GuideTree = _tree,
            MaxIterations = MaxIterations,
            Band = Band,
            Patterns = Pattern,
            RebuildTree = RebuildTree,
            Reorient = Reorient,
            GeneticCode = _code?.Number,
        };
        return Msa.Align(input.Sequences, options, job);
    }

    /// <summary>
    /// Short lower-case records of a sequence file are peptides; typed, or in a table, they are words.
    /// </summary>
    private static bool AreWords(SequenceInput input) =>
        (input.Alignment?.Scoring.Matrix is null)
        && (
            input.IsTyped
            || (input.Source is null ? input.Alignment is not null : SequenceFiles.ByEnding(input.Source) is Delimited)
        )
        && Words.AreWords(input.Sequences.Select(sequence => sequence.Residues));
}
