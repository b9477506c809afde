using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>Joins alignments of DNA or RNA, and places sequences on them.</summary>
/// <remarks>
/// Rows are encoded when their turn comes, so that many genomes take little more memory than their text.
/// </remarks>
internal sealed class NucleotideMerger(IReadOnlyList<Sequence> sequences, EvolutionParameters parameters, Work work)
{
    /// <summary>Enough rows to know the frequencies of the bases.</summary>
    private const int SampledRows = 20;

    /// <summary>Enough rows for each new sequence to find a near one.</summary>
    private const int MostRepresentatives = 1000;

    private readonly BaseModel _model = new(sequences.Take(SampledRows).Select(Letters.Sets), parameters);

    /// <summary>The columns of a backbone that the columns of each part match.</summary>
    public List<Run>[] Place(AlignedGroup backbone, IReadOnlyList<AlignedGroup> parts) =>
        Place(backbone, parts, needsSeeds: false)!;

    /// <summary>Adds single sequences, with new columns for what they have beyond the backbone's.</summary>
    /// <remarks>
    /// One that no seed places waits while the others lengthen the alignment, so that a chain of reads grows.
    /// </remarks>
    public AlignedGroup Add(AlignedGroup backbone, IReadOnlyList<AlignedGroup> added)
    {
        const int LeastGrowth = 20;
        for (bool mayGrow = true; added.Count > 0; )
        {
            var placed = Place(backbone, added, needsSeeds: mayGrow);
            AlignedGroup[] taken = [.. added.Where((_, part) => placed[part] is not null)];
            added = [.. added.Where((_, part) => placed[part] is null)];
            int width = backbone.Layout.Width;
            var room = InsertionRoom.Make(
                width,
                [.. placed.OfType<List<Run>>()],
                part => Summary(taken[part]),
                _model,
                work
            );
            backbone = new AlignedGroup(
                [.. backbone.Rows, .. taken.Select(part => part.Rows[0])],
                backbone.Layout.Beside(room)
            );
            mayGrow = room.Width >= width + LeastGrowth;
        }
        return backbone;
    }

    private List<Run>?[] Place(AlignedGroup backbone, IReadOnlyList<AlignedGroup> parts, bool needsSeeds)
    {
        using var target = new Backbone(row => Sets(backbone.Rows[row]), backbone.Layout, _model, work);
        return target.Place(Representatives(backbone, parts), part => Summary(parts[part]), needsSeeds, work);
    }

    private byte[] Sets(int row) => Letters.Sets(sequences[row]);

    private Ancestor Summary(AlignedGroup group) =>
        Backbone.Summary(row => Sets(group.Rows[row]), group.Layout, _model, work);

    /// <summary>For each single sequence, the backbone's row that shares most of its words.</summary>
    private int[] Representatives(AlignedGroup backbone, IReadOnlyList<AlignedGroup> parts)
    {
        if (backbone.Rows.Length == 1)
        {
            return [.. parts.Select(_ => FragmentClassifier.NoRepresentative)];
        }
        int[] candidates = Numbers.Spaced(backbone.Rows.Length, MostRepresentatives);
        int count = candidates.Length;
        int[] lengths = [.. candidates.Select(row => sequences[backbone.Rows[row]].Length)];
        var census = new KmerIndex(lengths.Max(), count, (int)lengths.Average());
        uint[] Words(int row) => census.Words(Letters.Of(Sets(row)));
        Array.ForEach(work.Map(count, null, i => Words(backbone.Rows[candidates[i]])), census.Add);
        return work.Map(parts.Count, "Finding the nearest rows", part =>
        {
            float[] shares = parts[part].Rows is [int row] ? census.Shares(Words(row), KmerIndex.Proof) : [];
            int length = sequences[parts[part].Rows[0]].Length;

            // A short row may share all its words and yet cover little of the sequence.
            float Covered(int i) => shares[i] * Math.Min(length, lengths[i]);
            int best = Enumerable
                .Range(0, shares.Length)
                .Where(i => shares[i] > 0)
                .OrderByDescending(Covered)
                .FirstOrDefault(-1);
            return best < 0 ? FragmentClassifier.NoRepresentative : candidates[best];
        });
    }
}
