using MsaTools.Binding;

namespace MsaTools.Commands;

[Cmdlet(VerbsCommon.Get, "PairwiseDistance", DefaultParameterSetName = ObjectSet)]
[OutputType(typeof(PairDistance), typeof(DistanceMatrix))]
public sealed class GetPairwiseDistanceCommand : SequenceCmdlet
{
    [Parameter]
    public SwitchParameter AsMatrix { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(RowCompleter))]
    public object? Reference { get; set; }

    [Parameter]
    public DistanceMethod Method { get; set; }

    [Parameter]
    public double MaxDistance { get; set; } = double.PositiveInfinity;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Partition { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int PartitionCount { get; set; } = 1;

    private protected override bool WarnsOfRows => false;

    private protected override bool KeepsColumns => Msa.ComparesKnownSites(Method);

    private protected override void Begin()
    {
        base.Begin();
        string? problem =
            Has(nameof(Partition)) != Has(nameof(PartitionCount)) || Partition > PartitionCount
                ? "Give -Partition, from 1 to the count, together with -PartitionCount."
            : AsMatrix && (Has(nameof(MaxDistance)) || PartitionCount > 1)
                ? "A matrix holds every pair, so -AsMatrix does not go with -MaxDistance or -Partition."
            : double.IsNaN(MaxDistance) ? "-MaxDistance must be a number."
            : null;
        if (problem is not null)
        {
            throw new MsaException(MsaError.InvalidArgument, problem);
        }
    }

    private protected override void Run(SequenceInput input)
    {
        var (sequences, reference) = WithReference(input);
        if (sequences.Count == 1 && !AsMatrix)
        {
            Work.Warn(
                MsaWarning.NothingToCompare,
                $"There is only one sequence, {Names.Quote(sequences[0].Name)}, and so no pair."
            );
        }
        if (Method == DistanceMethod.Score)
        {
            Msa.WarnOfUnknowns(input.Sequences, Work);
        }
        var options = new DistanceOptions
        {
            Method = Method,
            Scoring = SchemeFor(input),
            Columns = sequences.Count == input.Sequences.Count ? input.Alignment : null,
            Reference = reference,
            MaxDistance = MaxDistance,
            Partition = Partition,
            PartitionCount = PartitionCount,
            Inputs = row =>
                row == input.Sequences.Count
                    ? Properties.Unwrap(Reference)
                    : input.Inputs?.Invoke(row) ?? sequences[row],
        };
        if (AsMatrix)
        {
            WriteObject(Msa.MeasureMatrix(sequences, options, JobFor(input.Source)));
        }
        else
        {
            WriteEach(Msa.MeasurePairs(sequences, options, JobFor(input.Source)).Select(WithView));
        }
    }

    /// <summary>Pairs that were compared by columns are shown with their identity and sites.</summary>
    private static object WithView(PairDistance pair)
    {
        if (pair.Sites is null)
        {
            return pair;
        }
        var shown = new PSObject(pair);
        shown.TypeNames.Insert(0, "MsaTools.PairDistance#Sites");
        return shown;
    }

    /// <summary>A string that names one of the sequences picks it; anything else is one more sequence.</summary>
    private (IReadOnlyList<Sequence> Sequences, int? Reference) WithReference(SequenceInput input)
    {
        if (Reference is null)
        {
            return (input.Sequences, null);
        }
        string? text = Properties.Unwrap(Reference) as string;
        if (text is not null && input.Find(text) is { } named)
        {
            return (input.Sequences, named);
        }
        if (input.Unit != TextUnit.Character)
        {
            return WithOutsider(input);
        }
        if (text is not null)
        {
            WarnOfSlip(text, input);
        }
        var items = LooseItems.Of(Reference);
        return items.Sequences(DropsTypedGaps(items)) is [var outsider]
            ? (
                input.With(text is null ? outsider : new Sequence("Reference", outsider.Residues), Work),
                input.Sequences.Count
            )
            : throw new MsaException(
                MsaError.WrongSequenceCount,
                $"-Reference takes one sequence or name, not {items.Count}."
            );
    }

    /// <summary>Text that is no name may be a mistyped one, or a file.</summary>
    private void WarnOfSlip(string text, SequenceInput input)
    {
        if (Msa.HasSequenceEnding(text) && !Msa.HasSequenceEnding(input.Sequences[0].Residues))
        {
            Work.Warn(
                MsaWarning.PathAsText,
                Paths.FileNamed(this, text) is null
                    ? TypedPaths.MissingFile(text, this)
                    : $"-Reference {Names.Quote(text)} is a file, but is taken as text. "
                        + $"To read it, use -Reference (Import-Sequence {text})."
            );
        }
        else
        {
            Msa.WarnIfMistypedName(text, input.Sequences, Work);
        }
    }

    /// <summary>Among words or lines, the reference may be a file, whether it is one of the input or not.</summary>
    private (IReadOnlyList<Sequence> Sequences, int? Reference) WithOutsider(SequenceInput input)
    {
        var outsider = PlainTexts.One(Reference!, "Reference", this, Work);
        int own = input.Sequences.ToList().FindIndex(sequence => sequence.Name == outsider.Name);
        return own >= 0 ? (input.Sequences, own) : (input.With(outsider, Work), input.Sequences.Count);
    }
}
