using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis.Auditing;

/// <summary>An alignment, and the evidence against stretches of its rows.</summary>
internal sealed record Audited(Alignment Alignment, List<Doubt> Doubts)
{
    /// <summary>How much a better alignment could gain, in nats.</summary>
    public double Weight => Doubts.Sum(doubt => (double)doubt.Nats);

    /// <summary>The rows in which it could.</summary>
    public IEnumerable<int> Doubted => Doubts.Where(doubt => doubt.Nats > 0).Select(doubt => doubt.Row).Distinct();

    public static Audited Of(Alignment alignment, LetterCode code, Work work)
    {
        var batches = work.Aside(alignment.Count, () => RowBatch.Split(alignment));
        var inner = work.Inner;
        var doubts = work.Map(batches.Count, "Auditing", index =>
        {
            var batch = new RowBatch(alignment, batches[index], code);
            return (List<Doubt>)
                [.. MissedMatches.Of(batch, inner), .. ForeignStretches.Of(batch, inner), .. TwoKinds.Of(batch)];
        });
        return new Audited(alignment, [.. doubts.SelectMany(own => own)]);
    }
}
