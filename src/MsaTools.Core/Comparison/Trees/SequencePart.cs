using MsaTools.Comparison.Trees;

namespace MsaTools;

/// <summary>Related sequences out of a larger set, to be aligned apart from the rest.</summary>
public sealed record SequencePart
{
    /// <summary>The sample has so many sequences for each part, which lets parts be cut fine enough.</summary>
    private const int SampledPerPart = 64;

    /// <summary>The sample's tree holds a matrix of all its pairs.</summary>
    private const int MostSampled = 4000;

    /// <summary>A cut may move by this share of a part, to fall between more distant relatives.</summary>
    private const double Slack = 0.2;

    internal SequencePart(int partition, IEnumerable<Sequence> sequences, string? source)
    {
        Partition = partition;
        Sequences = sequences.ToValueList();
        Source = source;
    }

    /// <summary>The part's number, from 1.</summary>
    public int Partition { get; }

    public int Count => Sequences.Count;

    /// <summary>In input order.</summary>
    public IReadOnlyList<Sequence> Sequences { get; }

    public string? Source { get; }

    public override string ToString() => $"Part {Partition.Text()}: {Count.Text()} sequences";

    /// <summary>
    /// Lines the sequences up along a tree of a sample, each beside its nearest there, and cuts the line.
    /// </summary>
    internal static IEnumerable<SequencePart> Split(
        IReadOnlyList<Sequence> sequences,
        int count,
        string? source,
        Work work
    )
    {
        if (count > sequences.Count)
        {
            throw new MsaException(
                MsaError.WrongSequenceCount,
                $"There are fewer sequences ({sequences.Count.Text()}) than parts ({count.Text()}). "
                    + "Lower -PartitionCount.",
                source
            );
        }
        int[] rows = [.. Numbers.Range(sequences.Count).OrderBy(row => sequences[row].Length)];
        var set = new EncodedSet([.. rows.Select(row => sequences[row])], ScoringScheme.UnitCost);
        int symbols = Math.Max(1, set.Costs.Size);
        int size = (int)Math.Min(Math.Min(rows.Length, MostSampled), (long)SampledPerPart * count);
        var cover = RepresentativeSample.Of(set.Codes, size, symbols, work);
        var tree = SampleTree([.. cover.Sample.Select(row => set.Codes[row])], symbols, work);

        // Between two neighbours in the line stands the height at which the tree joins them.
        var queries = Numbers.Range(rows.Length).ToLookup(row => cover.Representatives[row], row => rows[row]);
        var line = new List<int>();
        var heightBefore = new double[rows.Length + 1];
        var starts = new int[tree.Root + 1];
        foreach (int node in tree.Below(tree.Root))
        {
            if (node < tree.Leaves)
            {
                starts[node] = line.Count;
                line.AddRange(queries[node]);
                continue;
            }
            starts[node] = starts[tree[node].Left];
            heightBefore[starts[tree[node].Right]] = tree.Height[node];
        }
        int[] cuts =
        [
            0,
            .. Enumerable.Range(1, count - 1).Select(cut => BestCut(heightBefore, cut, count)),
            line.Count,
        ];
        return Numbers
            .Range(count)
            .Select(part => new SequencePart(
                part + 1,
                line[cuts[part]..cuts[part + 1]].Order().Select(row => sequences[row]),
                source
            ));
    }

    /// <summary>Average linkage keeps a group's members together, where single linkage would string them out.</summary>
    private static Dendrogram SampleTree(ushort[][] sample, int symbols, Work work)
    {
        var matrix = new float[sample.Length][];
        using var distances = IQuickDistances.Of(sample, symbols, work);
        int[] all = Numbers.Range(sample.Length);
        distances.ToTargets(all, all, (row, toAll) => matrix[row] = [.. toAll]);
        return Clustering.Upgma(matrix, work);
    }

    /// <summary>The ranges of two cuts never meet, so no part is empty.</summary>
    private static int BestCut(double[] heightBefore, int cut, int count)
    {
        int length = heightBefore.Length - 1;
        int even = (int)((long)cut * length / count);
        int reach = (int)(Slack * (length / count));
        return Enumerable
            .Range(even - reach, (2 * reach) + 1)
            .MaxBy(place => (heightBefore[place], -Math.Abs(place - even)));
    }
}
