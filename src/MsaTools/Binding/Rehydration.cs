using System.Collections;
using static MsaTools.Binding.Properties;

namespace MsaTools.Binding;

/// <summary>
/// Gives back the live object for one that is live already or has crossed a job, remoting or CliXml; null for anything
/// else.
/// </summary>
internal static class Rehydration
{
    public static ScoringScheme? Scheme(object? item) =>
        !WasA(item, "MsaTools.ScoringScheme")
            ? Unwrap(item) as ScoringScheme
            : new ScoringScheme(
                new ScoringOptions
                {
                    Match = Number(item, nameof(ScoringScheme.Match)),
                    Mismatch = Number(item, nameof(ScoringScheme.Mismatch)),
                    Matrix = Properties.Text(item, nameof(ScoringScheme.Matrix)),
                    MatrixText = Properties.Text(item, nameof(ScoringScheme.MatrixText)),
                    Objective = Choice<Objective>(item, nameof(ScoringScheme.Objective)),
                    GapOpen = Number(item, nameof(ScoringScheme.GapOpen)),
                    GapExtend = Number(item, nameof(ScoringScheme.GapExtend)),
                    EndGapOpen = Number(item, nameof(ScoringScheme.EndGapOpen)),
                    EndGapExtend = Number(item, nameof(ScoringScheme.EndGapExtend)),
                    GapModel = Choice<GapModel>(item, nameof(ScoringScheme.GapModel)),
                    CaseSensitive = Value(item, nameof(ScoringScheme.CaseSensitive)) is true,
                }
            );

    public static Sequence? Sequence(object? item) =>
        WasA(item, "MsaTools.Sequence") ? Named(item) : Unwrap(item) as Sequence;

    /// <summary>Rows also come back from CSV and JSON, where only their properties tell what they are.</summary>
    public static AlignedRow? Row(object? item)
    {
        if (
            Unwrap(item) is AlignedRow
            || Properties.Text(item, nameof(AlignedRow.GapColumns)) is not { } gaps
            || Value(item, nameof(AlignedRow.Residues)) is null
        )
        {
            return Unwrap(item) as AlignedRow;
        }
        // Version 0.1 stored no unit.
        var unit = Value(item, nameof(AlignedRow.Unit)) is null
            ? TextUnit.Character
            : Choice<TextUnit>(item, nameof(AlignedRow.Unit));
        var row = Msa.RowOf(Named(item), unit, gaps, Properties.Text(item, nameof(AlignedRow.Events)))
            ?? throw Damaged("row");
        return row with
        {
            Places = Numbering.Parse(Properties.Text(item, nameof(AlignedRow.Positions)), row.Sequence.Length),
            Start = (int)(Number(item, nameof(AlignedRow.Start)) ?? 1),
            IsReversed = Properties.Text(item, nameof(AlignedRow.IsReversed)) == bool.TrueString,
            Rotation = (int)(Number(item, nameof(AlignedRow.Rotation)) ?? 0),
            Insertions = Filled(item, nameof(AlignedRow.Insertions)),
            Frameshifts = Filled(item, nameof(AlignedRow.Frameshifts)),
            InnerStops = Filled(item, nameof(AlignedRow.InnerStops)),
        };
    }

    /// <summary>The result of a tree method stands for the alignment of its leaves.</summary>
    public static Alignment? Alignment(object? item, Work work)
    {
        if (Unwrap(item) is TreeAlignment live)
        {
            return live.Alignment;
        }
        if (WasA(item, "MsaTools.TreeAlignment"))
        {
            return Alignment(Parts.Of(item, nameof(TreeAlignment.Alignment)), work) ?? throw Damaged("alignment");
        }
        if (!WasA(item, "MsaTools.Alignment"))
        {
            return Unwrap(item) as Alignment;
        }
        AlignedRow[] rows =
        [
            .. (Parts.Of(item, "Rows") as IList ?? throw Damaged("alignment"))
                .Cast<object?>()
                .Select(row => Row(row) ?? throw Damaged("alignment")),
        ];
        var terms = new ScoreOptions
        {
            Scoring = Scheme(Parts.Of(item, "Scoring")) ?? throw Damaged("alignment"),
            Weight = NumberList(item, "Weight"),
            PairScoring = Parts.Of(item, "PairScoring") is IDictionary pairs
                ? Schemes.PairSchemes(pairs, [.. rows.Select(row => row.Sequence)], Scheme, byNumber: true)
                : null,
        };
        var alignment = Msa.AlignmentOf(rows, terms, work);
        var restored = Msa.WithClaims(
            alignment,
            StoredClaims.Of(item!),
            StoredClaims.Contradictions(alignment, item!),
            work
        );
        var unsettled = restored.Bound is null ? null : Parts.Of(item, "Unsettled") as IList;
        return restored with
        {
            Unsettled = [.. unsettled?.Cast<object>().Select(UnsettledRange) ?? []],
            Source = Properties.Text(item, "Source"),
            Method = Properties.Text(item, "Method") ?? alignment.Method,
            ColumnNumbers = Numbering.Parse(Properties.Text(item, "OriginalColumns"), alignment.Length),
            Plan = Plan(Parts.Of(item, "Plan")),
            Findings = [.. (Parts.Of(item, "Findings") as IList)?.Cast<object>().SelectMany(Finding) ?? []],
            Center = Properties.Text(item, "Center"),
            GeneticCode = (int?)Number(item, "GeneticCode"),
            Partitions = (Parts.Of(item, "Partitions") as IList)?.Cast<object>().Select(Partition).ToList(),
            Confidence =
                NumberList(item, "Confidence") is { } confidence && confidence.Count == alignment.Length
                    ? confidence
                    : null,
            Annotations = List(item, "Annotations")?.Select(line => AsText(line!)).ToList().AsReadOnly(),
            Statistics = Parts.Of(item, "Statistics") is PSObject search
                ? new SearchStatistics(
                    Properties.Text(search, "Algorithm") ?? "",
                    (long)Field(search, "NodesExpanded"),
                    Field(search, "LatticeShare"),
                    (long)Field(search, "PeakMemory"),
                    Field(search, "Seconds")
                )
                : null,
        };
    }

    public static SequencePart? Part(object? item) =>
        !WasA(item, "MsaTools.SequencePart")
            ? Unwrap(item) as SequencePart
            : new SequencePart(
                (int)Field(item!, nameof(SequencePart.Partition)),
                (Parts.Of(item, nameof(SequencePart.Sequences)) as IList ?? throw Damaged("part"))
                    .Cast<object?>()
                    .Select(own => Sequence(own) ?? throw Damaged("part")),
                Properties.Text(item, nameof(SequencePart.Source))
            );

    public static DistanceMatrix? Matrix(object? item)
    {
        if (!WasA(item, "MsaTools.DistanceMatrix") || Unwrap(item) is DistanceMatrix)
        {
            return Unwrap(item) as DistanceMatrix;
        }
        string[] Labels(string name) =>
            [.. (List(item, name) ?? throw Damaged("matrix")).Select(label => AsText(label!))];
        double[][]? Table(string name) =>
            List(item, name)
                ?.Select(row => Flatten(new[] { row }).Select(value => AsNumber(value)).ToArray())
                .ToArray();
        return new DistanceMatrix(
            Labels("Names"),
            Labels("ColumnNames"),
            Table("Distances") ?? throw Damaged("matrix"),
            Table("Scores")
        )
        {
            Source = Properties.Text(item, "Source"),
            Method = Choice<DistanceMethod>(item, "Method"),
            Scoring = Scheme(Parts.Of(item, "Scoring")),
        };
    }

    public static GuideTree? Tree(object? item) =>
        !WasA(item, "MsaTools.GuideTree")
            ? Unwrap(item) as GuideTree
            : Msa.TreeOf(
                Properties.Text(item, "Newick") ?? throw Damaged("tree"),
                "The stored tree",
                Properties.Text(item, "Source"),
                Properties.Text(item, "Method")
            );

    public static PairDistance? Pair(object? item) =>
        Unwrap(item) as PairDistance
        ?? (
            Properties.Text(item, "First") is { } first
            && Properties.Text(item, "Second") is { } second
            && Properties.Text(item, "Distance") is { } cell
                ? new PairDistance(
                    first,
                    second,
                    Numbers.TryParseCell(cell, out double distance) ? distance : AsNumber(cell),
                    null,
                    Properties.Text(item, "Source")
                )
                : null
        );

    /// <summary>A route that only a later version knows is no reason to refuse the rows.</summary>
    private static AlignmentPlan? Plan(object? stored) =>
        (stored as IList)?.Cast<object>().Select(AsText).ToArray() is [var name, .. var reasons]
        && Enum.TryParse(name, out AlignmentRoute route)
            ? new AlignmentPlan(route, reasons)
            : null;

    /// <summary>Nor is a kind of finding.</summary>
    private static IEnumerable<AlignmentFinding> Finding(object item) =>
        Enum.TryParse(Properties.Value(item, "Kind")?.ToString(), out FindingKind kind)
            ?
            [
                new AlignmentFinding(
                    kind,
                    Properties.Text(item, "Name") ?? "",
                    (int)Field(item, "Start"),
                    (int)Field(item, "End"),
                    Properties.Text(item, "Message") ?? ""
                ),
            ]
            : [];

    private static UnsettledRange UnsettledRange(object item) =>
        new((int)Field(item, "Start"), (int)Field(item, "End"), Field(item, "Gap"));

    private static AlignmentPartition Partition(object item) =>
        new(
            Properties.Text(item, "Name") ?? throw Damaged("partition"),
            (int)Field(item, "Start"),
            (int)Field(item, "End")
        );

    /// <summary>CSV writes null as an empty cell.</summary>
    private static string? Filled(object? item, string name) =>
        Properties.Text(item, name) is { Length: > 0 } text ? text : null;

    private static Sequence Named(object? item) =>
        new(
            Properties.Text(item, "Name") ?? "",
            Properties.Text(item, "Residues") ?? "",
            Properties.Text(item, "Description") ?? ""
        );

    private static double Field(object item, string name) => Number(item, name) ?? 0;

    private static System.Collections.ObjectModel.ReadOnlyCollection<double>? NumberList(object? item, string name) =>
        List(item, name)?.Select(value => AsNumber(value)).ToList().AsReadOnly();

    private static T Choice<T>(object? item, string name)
        where T : struct, Enum => Enum.TryParse(Properties.Text(item, name), out T value) ? value : throw Damaged(name);

    private static MsaException Damaged(string what) =>
        new(
            MsaError.InvalidInput,
            $"The stored {what} is incomplete. Export it again with MsaTools imported, or with a greater -Depth."
        );
}
